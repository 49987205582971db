import type { Metric } from '../../contracts/metric';
import type { Setup } from '../setup';
import { FEWEST_HISTORIES } from './grow';
import type { Pace } from './pace';
import { simulated } from './reading';

/** Seconds of work for a plan that stays in the race to the end. */
const FULL_RACE = 0.015;
/** The most work for one plan: nothing can interrupt a solver's call. */
const LONGEST_CALL = 0.25;
const SHALLOWEST = 128;
const DEEPEST = 65_536;
/** The histories that a tail metric should have beyond its level. */
const IN_THE_TAIL = 25;
/** Histories that show how widely a plan's objective scatters. */
const PILOT = 256;

/** The number of histories at each stage of a race. The last is the search's depth. */
export function stageSizes(
  setup: Setup,
  metrics: readonly Metric[],
  pace: Pace,
  typicalPlans: readonly unknown[],
): number[] {
  const { replications, precision } = setup.settings;
  const most = Math.max(FEWEST_HISTORIES, pace.historiesIn(LONGEST_CALL));
  if (replications !== undefined) return [Math.min(replications, most)];

  let depth = Math.min(DEEPEST, pace.historiesIn(FULL_RACE));
  if (precision !== undefined && depth > 4 * PILOT) {
    const scatter = Math.max(...typicalPlans.map((plan) => scatterOf(setup, metrics[0], plan)));
    depth = Math.min(depth, Math.max(4 * PILOT, ((2 * scatter) / precision) ** 2));
  }
  const forTails = metrics.map(({ tail }) => (tail ? IN_THE_TAIL / (1 - tail.level) : 0));
  depth = Math.min(most, Math.max(depth, SHALLOWEST, ...forTails));

  const doublings = Math.round(Math.log2(depth / FEWEST_HISTORIES));
  return Array.from({ length: doublings + 1 }, (_, stage) => FEWEST_HISTORIES * 2 ** stage);
}

/** The standard deviation of one history, as a share of the metric. */
function scatterOf({ evaluator, model, random }: Setup, metric: Metric, plan: unknown): number {
  const estimate = simulated(evaluator.open(model, [metric], random.pilot).ofPlan(plan));
  estimate.sample.growTo(PILOT);
  const share = estimate.sample.standardError(0) / Math.abs(estimate.value(0));
  return Number.isNaN(share) ? Infinity : share * Math.sqrt(PILOT);
}
