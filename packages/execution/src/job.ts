import {
  InputError,
  type InputIssue,
  type Problem,
  type Result,
  type SolveOptions,
} from '@maintopt/core';

/** Three weeks, which a timer can still hold. */
export const MAX_TIMEOUT_SECONDS = 21 * 86_400;

/** One run, as plain data. It names policies and solvers by their ids, and never code. */
export interface Job {
  /** `evaluate` takes the problem's own plan. */
  readonly kind: 'solve' | 'evaluate';
  readonly problem: Problem;
  readonly options?: Omit<SolveOptions, 'signal'>;
  /** Seconds from its start, waiting not counted, after which it is taken to hang. */
  readonly timeout?: number;
}

/** How a job ended. A job that heeds its cancelling is `done`, with the best plan so far. */
export type Outcome =
  | { readonly type: 'done'; readonly result: Result }
  | {
      readonly type: 'refused';
      readonly issues: readonly InputIssue[];
      readonly subject: InputError['subject'];
    }
  | { readonly type: 'failed'; readonly message: string }
  | { readonly type: 'timeout' }
  | { readonly type: 'cancelled' };

export function failure(error: unknown): Outcome {
  return { type: 'failed', message: error instanceof Error ? error.message : String(error) };
}

/** The result, or else the error that the same run would have thrown in this process. */
export function resultOf(outcome: Outcome): Result {
  switch (outcome.type) {
    case 'done':
      return outcome.result;
    case 'refused':
      throw new InputError(outcome.issues, outcome.subject);
    case 'failed':
      throw new Error(outcome.message);
    default:
      throw new Error(`The job ${outcome.type === 'timeout' ? 'timed out' : 'was cancelled'}.`);
  }
}
