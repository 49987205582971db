import { type DiscountedDelayTime, gaussSum } from '@maintopt/numerics';
import { inspectionAge, type Schedule } from '../schedule';

/** After this many mean waits for an opportunity, no unit is left that would count. */
export const LONGEST_WAIT = 50;
/** A run spans at most this many mean waits, so that a polynomial can follow the discount. */
const RUN_WAITS = 3;
const SHORTEST_RUN = 8;
/** This far out, intervals are taken several at a time: their numbers would soon be rounded. */
const COARSE = 2 ** 40;

/** Takes the ages (from, to], which stand for `weight` such stretches. */
export type Visit = (from: number, to: number, weight: number, endsInInspection: boolean) => void;

/**
 * Visits each interval between inspections, and then the stretch from the last to `replaceAt`.
 * Where many intervals lie on one smooth piece of the time to defect, a few weighted ones stand for
 * them all, so the work is bounded however many inspections there are.
 */
export function forEachInterval(
  schedule: Schedule,
  rate: number,
  pieces: DiscountedDelayTime,
  visit: Visit,
): void {
  const { inspections, interval, opportunitiesFrom, replaceAt } = schedule;
  const horizon = opportunitiesFrom + LONGEST_WAIT / rate;
  for (let done = 0; done < inspections;) {
    const from = done * interval;
    const smoothUntil = pieces.smoothUntil(from);
    if (smoothUntil === Infinity || from > horizon) break;
    const bend = from <= opportunitiesFrom ? opportunitiesFrom : from + RUN_WAITS / rate;
    // One interval is held back, so that no rounding carries the run over an atom or `replaceAt`.
    const run =
      Math.min(inspections, Math.floor(Math.min(smoothUntil, bend) / interval)) - done - 1;
    const stride = Math.ceil((done + 1) / COARSE);
    if (run > SHORTEST_RUN * stride) visitRun(done, run, interval, visit);
    else visit(from, inspectionAge(schedule, done + 1), stride, true);
    done += run > SHORTEST_RUN * stride ? run : stride;
  }
  const last = inspectionAge(schedule, inspections);
  if (last < replaceAt) visit(last, replaceAt, 1, false);
}

function visitRun(first: number, count: number, interval: number, visit: Visit): void {
  gaussSum(count, (place, weight) =>
    visit((first + place) * interval, (first + place + 1) * interval, weight, true),
  );
}

/** The chance that no opportunity has been taken by an age, which may be Infinity. */
export function unclaimed({ opportunitiesFrom }: Schedule, rate: number, age: number): number {
  return age > opportunitiesFrom ? Math.exp(-rate * (age - opportunitiesFrom)) : 1;
}
