import type { Metric, Tail } from '@maintopt/core';
import { deadline, type Subject } from './subject';

export interface CostSample {
  readonly metric: Metric;
  /** Of each history, in increasing order. */
  readonly costs: readonly number[];
  readonly mean: number;
  readonly level: number;
  readonly valueAtRisk: number;
  readonly conditionalValueAtRisk: number;
}

/** Seconds of simulation, as reckoned; and the most that it may take. */
const WORK = 0.4;
const MOST_SECONDS = 1.5;
const HISTORIES = { least: 200, most: 20_000 };
const USUAL_LEVEL = 0.95;

/** Only a total has a distribution: a cost rate is a ratio of means, which no one history has. */
export function costSampleOf({
  problem,
  result,
  outcome,
  historiesASecond,
}: Subject): CostSample | undefined {
  const entries = Object.entries(problem.metrics);
  const totals = entries.filter(([, { unit, per, tail }]) => unit === 'cost' && !per && !tail);
  const aim = problem.metrics[result.objective.metric].of;
  const total = totals.find(([, { of }]) => of === aim) ?? totals.find(([, { partOf }]) => !partOf);
  if (!total) return undefined;
  const [name, metric] = total;

  const wanted = Math.max(
    HISTORIES.least,
    Math.min(HISTORIES.most, WORK * historiesASecond(result.plan)),
  );
  const late = deadline(MOST_SECONDS);
  const costs: number[] = [];
  for (const size = Number(wanted.toPrecision(1)); costs.length < size && !late();) {
    costs.push(outcome(result.plan, costs.length)[metric.of]);
  }
  costs.sort((a, b) => a - b);
  const spread = costs[costs.length - 1] - costs[0];
  if (costs.length < HISTORIES.least || !(spread > 0 && spread < Infinity)) return undefined;

  // The result's own figures, where it has them, so that the chart and the table agree.
  const tails = entries.filter(([, { of, tail }]) => tail && of === metric.of);
  const level = tails.at(0)?.[1].tail?.level ?? USUAL_LEVEL;
  const stated = (statistic: Tail['statistic']) => {
    const found = tails.find(
      ([, { tail }]) => tail?.statistic === statistic && tail.level === level,
    );
    return found && result.metrics[found[0]];
  };
  const edge = costs[Math.ceil(level * costs.length) - 1];
  const excess = costs.reduce((sum, cost) => sum + Math.max(0, cost - edge), 0) / costs.length;
  return {
    metric,
    costs,
    level,
    mean: result.metrics[name],
    valueAtRisk: stated('valueAtRisk') ?? edge,
    conditionalValueAtRisk: stated('conditionalValueAtRisk') ?? edge + excess / (1 - level),
  };
}
