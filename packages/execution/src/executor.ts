import type { ProgressEvent, Result } from '@maintopt/core';
import type { Job, Outcome } from './job';

/** How long a cancelled job has to hand in its best plan so far. */
export const GRACE_MILLISECONDS = 2000;

export interface JobControls<Progress = ProgressEvent> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: Progress) => void;
}

/** Runs jobs. Timings aside, a job's outcome is the same on every executor. */
export interface Executor {
  /** The number of jobs in flight that keeps it busy. More only wait, and take memory. */
  readonly capacity: number;
  /** The kinds of machine that have run its jobs. */
  readonly machines: ReadonlySet<string>;
  /** What goes wrong in the job is an outcome. It rejects only if the executor cannot go on. */
  run<Value = Result>(job: Job<Value>, controls?: JobControls): Promise<Outcome<Value>>;
  /** Jobs in flight end as `cancelled`. */
  close(): Promise<void>;
}
