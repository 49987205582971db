import { Component, type ComponentChildren } from 'preact';
import { Message } from './message';

interface Props {
  readonly subject: unknown;
  readonly children: ComponentChildren;
}

/**
 * A problem that cannot be shown is stored all the same, so a reload would not help. This keeps
 * the rest of the page in use, and tries again when the subject changes.
 */
export class Fallback extends Component<Props, { failed?: Props }> {
  override componentDidCatch(error: unknown) {
    reportError(error);
    this.setState({ failed: this.props });
  }

  render() {
    const { subject, children } = this.props;
    const { failed } = this.state;
    // One element around it all takes a half-made page with it when it goes.
    if (!failed || failed.subject !== subject) return <div class="contents">{children}</div>;
    return (
      <Message kind="error">
        This problem cannot be shown, by a fault of maintopt or of a plugin. Undo, or open another.
      </Message>
    );
  }
}
