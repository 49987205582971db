import type { Path } from '@maintopt/core';

const MOST_LISTED = 10;
const LONGEST_KEY = 60;

/** One thing wrong with what the user wrote. The message says how to put it right. */
export interface Fault {
  /** `file:line:column`, a file, or a flag. */
  readonly place: string;
  readonly path?: Path;
  readonly message: string;
}

/** Bad input whose place is known. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
  /** The first few faults, one a line, and then the count of the rest. */
  readonly lines: readonly string[];

  constructor(readonly faults: readonly Fault[]) {
    const lines = faults.slice(0, MOST_LISTED).map(lineOf);
    if (faults.length > MOST_LISTED) lines.push(`… and ${faults.length - MOST_LISTED} more.`);
    super(lines.join('\n'));
    this.lines = lines;
  }
}

export function refuse(place: string, message: string, path?: Path): never {
  throw new SourceError([{ place, path, message }]);
}

/** The user's text, cut to a length that suits a message. */
export function shorten(text: string | number): string {
  const whole = String(text);
  return whole.length > LONGEST_KEY ? `${whole.slice(0, LONGEST_KEY)}…` : whole;
}

function lineOf({ place, path = [], message }: Fault): string {
  return [place, path.map(shorten).join('.'), message].filter(Boolean).join(': ');
}
