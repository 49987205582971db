import { plain } from './plain';

export const CLEAR_LINE = '\r\x1b[2K';

/** Whether a line can be drawn over and over on this stream. */
export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

/** All that goes to standard output comes through here, so no text can act on a terminal. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(plain).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  printLines(JSON.stringify(value, null, 2).split('\n'));
}
