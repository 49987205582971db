import {
  InputError,
  type InputIssue,
  type Problem,
  type Result,
  type SolveOptions,
} from '@maintopt/core';

/** Three weeks, which a timer can still hold. */
export const MAX_TIMEOUT_SECONDS = 21 * 86_400;

/** Work as plain data. It names policies, solvers and tasks by their ids, and never code. */
export type Job<Value = Result> = RunJob | TaskJob<Value>;

interface Timed {
  /** Seconds from its start, waiting not counted, after which it is taken to hang. */
  readonly timeout?: number;
}

export interface RunJob extends Timed {
  /** `evaluate` takes the problem's own plan. */
  readonly kind: 'solve' | 'evaluate';
  readonly problem: Problem;
  readonly options?: Omit<SolveOptions, 'signal'>;
}

/** Work that is not one run, such as a batch of assets: a call of one of the program's Tasks. */
export interface TaskJob<Value> extends Timed {
  readonly kind: 'task';
  readonly name: string;
  readonly input: unknown;
  /** Never set. It carries the type of what the task returns. */
  readonly returns?: Value;
}

/** How a job ended. A job that heeds its cancelling is `done`, with the best plan so far. */
export type Outcome<Value = Result> =
  | { readonly type: 'done'; readonly result: Value }
  | {
      readonly type: 'refused';
      readonly issues: readonly InputIssue[];
      readonly subject: InputError['subject'];
    }
  | { readonly type: 'failed'; readonly message: string }
  | { readonly type: 'timeout' }
  | { readonly type: 'cancelled' };

export function failure(error: unknown): Outcome<never> {
  return { type: 'failed', message: error instanceof Error ? error.message : String(error) };
}

/** The result, or else the error that the same run would have thrown in this process. */
export function resultOf<Value>(outcome: Outcome<Value>): Value {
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
