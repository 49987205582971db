import type { Metric, Prepared, Result } from '@maintopt/core';

/** A result, with what it takes to work out more about it. */
export interface Subject extends Prepared {
  readonly result: Result;
  /** The objective's. */
  readonly metric: Metric;
  readonly quick: boolean;
}

/** Whether some seconds from now have passed: the bound on a policy slower than it was reckoned. */
export function deadline(seconds: number): () => boolean {
  const end = performance.now() + 1000 * seconds;
  return () => performance.now() > end;
}
