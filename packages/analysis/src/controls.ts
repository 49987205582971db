import type { SolveOptions } from '@maintopt/core';
import type { Executor } from '@maintopt/execution';

export interface StudyControls {
  readonly executor: Executor;
  /** For every run. Limits apply to each. */
  readonly options?: Omit<SolveOptions, 'signal'>;
  /** Seconds after which one run is taken to hang, and its point is `failed`. */
  readonly timeout?: number;
  /** Lowers the limit on the number of points. */
  readonly maxPoints?: number;
  readonly signal?: AbortSignal;
  /** The total of a threshold search is an estimate, and can change. */
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
}
