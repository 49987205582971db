import { finiteTrace, resultOf } from '../outcome';
import type { RunRecord } from '../run-record';
import type { Yardstick } from './survey';

/** The gap of a run after each gain: evaluations never fall, and gaps never rise. */
export type Progress = readonly { readonly evaluations: number; readonly gap: number }[];

/**
 * A run is never credited with more than its result, and has that by its last evaluation. So the
 * lucky estimates of a simulated search meet no target that the fresh estimate misses.
 */
export function progressOf(run: RunRecord, yardstick: Yardstick): Progress {
  const result = resultOf(run);
  if (result === undefined) return [];
  const last = yardstick.gap(result);
  const gains = finiteTrace(run).map(({ evaluations, objective }) => ({
    evaluations: Math.min(evaluations, run.evaluations),
    gap: Math.max(last, yardstick.gap(objective)),
  }));
  return [...gains, { evaluations: run.evaluations, gap: last }];
}

/** The gap at each of the rising `checkpoints`: infinite before the first feasible plan. */
export function gapsAt(checkpoints: readonly number[], progress: Progress): number[] {
  let next = 0;
  let gap = Infinity;
  return checkpoints.map((evaluations) => {
    while (next < progress.length && progress[next].evaluations <= evaluations) {
      gap = Math.min(gap, progress[next++].gap);
    }
    return gap;
  });
}

const CHECKPOINTS = 60;

/** Counts of evaluations from 1 to `last`, evenly spread on a log scale. */
export function checkpointsTo(last: number): number[] {
  const end = Math.max(2, last);
  const at = (_: unknown, step: number) => Math.round(end ** (step / CHECKPOINTS));
  return [...new Set(Array.from({ length: CHECKPOINTS + 1 }, at))];
}
