export type Path = readonly (string | number)[];

/** One thing wrong with what the user gave. The message says how to put it right. */
export interface InputIssue {
  readonly path: Path;
  readonly message: string;
}

/** Bad input, as opposed to a fault of the program. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly issues: readonly InputIssue[],
    /** Where the paths start: in the problem, or in the options of the call. */
    readonly subject: 'problem' | 'options' = 'problem',
  ) {
    super(
      issues
        .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
        .join('\n'),
    );
  }
}
