import type { LifetimeSpec, Problem } from '@maintopt/core';
import type { TaskContext } from '@maintopt/execution';
import { assignAll } from '@maintopt/files';
import { type DelayTimePair, refit, resample } from '@maintopt/fitting';
import { createRandom } from '@maintopt/numerics';
import { type ResampleInput, type ResampleOutput, unpack } from './resample-job';

/** Far from the streams that a run takes from the same seed. */
const STREAM = 1000;

/** Draws the units again, fits them, and solves the problem with those lifetimes. */
export async function solveResample(
  { problem, options, sources, index }: ResampleInput,
  { app, signal }: TaskContext,
): Promise<ResampleOutput> {
  const random = createRandom(options.seed ?? 1)
    .stream(STREAM)
    .stream(index);
  let changed: unknown = problem;
  for (const { records, sample, path, model, falseNegative } of sources) {
    const drawn = resample(unpack(records), random.stream(sample));
    const fitted = refit(drawn, model as LifetimeSpec | DelayTimePair, { falseNegative });
    if (!fitted) return null;
    const keys = Object.entries<unknown>({ ...fitted });
    changed = assignAll(
      changed,
      keys.map(([key, value]) => ({ place: '', path: [...path, key], value })),
    );
  }
  return app.solve(changed as Problem, { ...options, signal });
}
