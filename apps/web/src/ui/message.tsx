import type { Issue } from '@maintopt/api';
import type { ComponentChildren } from 'preact';
import type { ApiError } from '../server/client';

const MOST_LISTED = 5;
const SIGNS = { done: '✓', warning: '!', error: '!' };

interface Props {
  readonly kind: keyof typeof SIGNS;
  readonly children: ComponentChildren;
  /** It changes as the user types, so it must not interrupt a screen reader. */
  readonly quiet?: boolean;
  readonly onClose?: () => void;
}

export function Message({ kind, children, quiet, onClose }: Props) {
  return (
    <div class={`message ${kind}`} role={kind === 'error' && !quiet ? 'alert' : 'status'}>
      <span class="sign" aria-hidden>
        {SIGNS[kind]}
      </span>
      <div class="text">{children}</div>
      {onClose && (
        <button type="button" class="icon" aria-label="Dismiss" onClick={onClose}>
          ×
        </button>
      )}
    </div>
  );
}

interface IssuesProps {
  readonly issues: readonly Issue[];
  /** What to put before a message. Default: its place in a file. */
  readonly where?: (issue: Issue) => ComponentChildren;
}

export function IssueList({ issues, where = ({ place }) => place }: IssuesProps) {
  return (
    <ul>
      {issues.slice(0, MOST_LISTED).map((issue) => {
        const place = where(issue);
        return (
          <li>
            {place && <>{place}: </>}
            {issue.message}
          </li>
        );
      })}
      {issues.length > MOST_LISTED && <li>And {issues.length - MOST_LISTED} more.</li>}
    </ul>
  );
}

export function ErrorText({ error, where }: { error: ApiError; where?: IssuesProps['where'] }) {
  if (error.issues.length > 0) return <IssueList issues={error.issues} where={where} />;
  if (error.code === 'not-found') return <>The server no longer has this result. Run it again.</>;
  return <>{error.message}</>;
}
