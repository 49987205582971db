import type { Steps } from '@maintopt/core';
import type { Schedule } from '../plan';
import { Corridor } from './corridor';
import { type Priced, scheduleOf } from './recursion';

/** The best plans with exactly 0, 1, 2, ... inspections, in a corridor or anywhere. */
type ByCount = (within?: Corridor) => Iterable<Priced>;

/** Of plans by count, those with up to `most` inspections. It pauses after each sweep. */
export function* upTo(most: number, plans: Iterable<Priced>): Steps<Priced[]> {
  const taken: Priced[] = [];
  for (const plan of plans) {
    if (taken.push(plan) > most) break;
    yield;
  }
  return taken;
}

/**
 * The best plan with at most so many inspections. Given a good one, it looks in a corridor around
 * that, and moves the corridor for as long as the best plan in it is cramped.
 */
export function* bestOfAtMost(most: number, byCount: ByCount, near?: Schedule): Steps<Priced> {
  let corridor = near && new Corridor(near);
  for (let last: Priced | undefined; ;) {
    const plans = yield* upTo(most, byCount(corridor));
    const best = plans.reduce((least, each) => (each.value < least.value ? each : least));
    if (last && !(best.value < last.value)) return last;
    const plan = scheduleOf(best.tail);
    if (!corridor?.cramps(plan)) return best;
    corridor = new Corridor(plan);
    last = best;
  }
}
