import { plain } from './plain';
import { CLEAR_LINE, isTerminal } from './terminal';

/** A line on standard error, in the place of a progress bar if there is one. */
export function printNotice(message: string): void {
  process.stderr.write(`${isTerminal(process.stderr) ? CLEAR_LINE : ''}${plain(message)}\n`);
}
