import type { Random } from '@maintopt/numerics';
import type { Sample } from '../../contracts/evaluator';
import type { Setup } from '../setup';
import { CountingRandom } from './counting-random';
import { simulated } from './reading';

/** What a history and each of its random draws typically take, in seconds. */
const PER_HISTORY = 1e-7;
const PER_DRAW = 4e-8;
const COUNTED_HISTORIES = 4;
/** No slow or busy machine explains a history that takes this many times what its draws suggest. */
const IMPLAUSIBLE = 50;
/** Seconds for which a slow history is timed again, in case the compiler has yet to warm up. */
const PATIENCE = 0.15;

const CLOCK_WARNING =
  "This policy's histories take far longer than their random draws suggest, so the clock set the effort. The same seed may give other figures on another machine.";

/**
 * The work in a history, by which effort is planned. It is reckoned from the random numbers that a
 * history draws: a clock would let the same seed give different results.
 */
export class Pace {
  readonly warnings: string[] = [];
  private readonly seconds: number;

  constructor(setup: Setup, plans: readonly unknown[], of: 'median' | 'slowest') {
    const reckoned = plans
      .map((plan) => ({ plan, seconds: PER_HISTORY + PER_DRAW * drawsOf(setup, plan) }))
      .sort((a, b) => a.seconds - b.seconds);
    const { plan, seconds } = reckoned[of === 'median' ? plans.length >> 1 : plans.length - 1];
    const sample = sampleOf(setup, plan, setup.random.pilot);
    const timed = timeIfSlowerThan(IMPLAUSIBLE * seconds, sample, setup);
    // So coarse a rounding keeps nearly all runs on one machine alike.
    this.seconds = timed === undefined ? seconds : 10 ** Math.round(Math.log10(timed));
    if (timed !== undefined) this.warnings.push(CLOCK_WARNING);
  }

  /** The histories that make about so many seconds of work; at least 1. */
  historiesIn(seconds: number): number {
    return Math.ceil(seconds / this.seconds);
  }
}

function sampleOf({ evaluator, model }: Setup, plan: unknown, random: Random): Sample {
  return simulated(evaluator.open(model, [], random).ofPlan(plan)).sample;
}

function drawsOf(setup: Setup, plan: unknown): number {
  const count = { draws: 0 };
  sampleOf(setup, plan, new CountingRandom(setup.random.pilot, count)).growTo(COUNTED_HISTORIES);
  return count.draws / COUNTED_HISTORIES;
}

/** The seconds that a history takes at best, unless it is seen to take less than `limit`. */
function timeIfSlowerThan(limit: number, sample: Sample, setup: Setup): number | undefined {
  const end = setup.seconds() + PATIENCE;
  let least = Infinity;
  do {
    const start = setup.seconds();
    sample.growTo(sample.size + COUNTED_HISTORIES);
    least = Math.min(least, (setup.seconds() - start) / COUNTED_HISTORIES);
    if (least < limit) return undefined;
  } while (setup.seconds() < end);
  return least;
}
