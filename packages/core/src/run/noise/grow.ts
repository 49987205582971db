import type { Steps } from '../steps';
import type { Pace } from './pace';
import type { Simulated } from './reading';

/** Seconds of work between pauses. */
const STEP = 0.002;
/** Even a run that must stop reports on this many histories. */
export const FEWEST_HISTORIES = 32;

/** Grows samples of one size side by side. If told to stop first, it leaves them of one size. */
export function* growTogether(
  estimates: readonly Simulated[],
  size: number,
  pace: Pace,
  mustStop: () => boolean,
): Steps<void> {
  const step = pace.historiesIn(STEP);
  for (let reached = estimates[0].sample.size; reached < size;) {
    if (reached >= FEWEST_HISTORIES && mustStop()) return;
    reached = Math.min(size, reached + step);
    for (const { sample } of estimates) {
      sample.growTo(reached);
      yield;
    }
  }
}
