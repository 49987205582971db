import type { CheckedProblem, Course, Metric, PolicyModel, Result } from '@maintopt/core';

/** A figure of the forecast. */
export interface Amount {
  readonly name: string;
  readonly label: string;
}

/** What a course tells, in the order in which every list of amounts holds them. */
const COURSE_AMOUNTS: readonly Amount[] = [
  { name: 'inspections', label: 'Inspections' },
  { name: 'preventive', label: 'Preventive' },
  { name: 'failures', label: 'Failures' },
  { name: 'spend', label: 'Spend' },
];

/** Which figures of a policy can be added up over a fleet. */
export interface Measures {
  /** The metric that is an asset's cost, if there is one. */
  readonly cost: string | undefined;
  readonly amounts: readonly Amount[];
  /** The metric behind each amount; absent if the policy has a course, which gives them all. */
  readonly sources?: readonly string[];
}

export function measuresOf({ metrics, goal }: CheckedProblem, model: PolicyModel): Measures {
  // A part is counted in its whole, and tails do not add.
  const having = (...units: Metric['unit'][]) =>
    Object.keys(metrics).filter((name) => {
      const { unit, partOf, tail } = metrics[name];
      return units.includes(unit) && !partOf && !tail;
    });
  const costs = having('cost/time', 'cost');
  const cost = costs.find((name) => name === goal.objective.metric) ?? costs.at(0);
  if (model.course) return { cost, amounts: COURSE_AMOUNTS };

  // Without a horizon, a count or a cost may be that of one cycle, however long.
  const timed = model.horizon !== undefined;
  const sources = timed ? having('1/time', 'count') : having('1/time');
  const amounts = sources.map((name) => ({ name, label: metrics[name].label }));
  if (cost === undefined || (metrics[cost].unit === 'cost' && !timed)) {
    return { cost, amounts, sources };
  }
  const spend = COURSE_AMOUNTS.slice(-1);
  return { cost, amounts: [...amounts, ...spend], sources: [...sources, cost] };
}

/** The amounts for each unit of time, from a plan's metrics. */
export function averageRates(
  sources: readonly string[],
  { metrics }: CheckedProblem,
  values: Result['metrics'],
  horizon = NaN,
): number[] {
  return sources.map((name) => values[name] / (metrics[name].unit.endsWith('/time') ? 1 : horizon));
}

/** The amounts for each unit of time in the long run: those of a cycle, over its length. */
export function longRunRates(course: Course): number[] {
  const { replaceAt, replacementCost, length } = course;
  const { running, inspections, preventive, failures, cost } = course.until(replaceAt);
  return [
    inspections / length,
    (preventive + running) / length,
    failures / length,
    (cost + running * replacementCost) / length,
  ];
}
