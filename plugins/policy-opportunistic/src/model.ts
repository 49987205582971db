import { ageRange, formatNumber, InputError, type PolicyModel } from '@maintopt/core';
import { chartData } from './chart-data';
import { courseOf, stepsOf } from './course';
import type { Cycle } from './cycle';
import { Exact } from './exact';
import { explain } from './explain';
import type { Asset } from './parameters';
import { describe, MAX_PLANNED_INSPECTIONS, type Plan, toPlan, toSchedule } from './plan';
import { simulate } from './process';
import type { Schedule } from './schedule';
import { spaceOf } from './spaces';

/** The policy applied to one asset. Only the space knows the variant. */
export function modelOf(asset: Asset): PolicyModel<Plan, Cycle> {
  const space = spaceOf(asset);
  const formulas = new Exact(asset);
  // Below what any search tries, where an age plus the interval would lose its digits.
  const shortest = ageRange(asset.timeToDefect, asset.delayTime).min / 10;

  function checked(plan: Plan): Schedule {
    const schedule = toSchedule(plan);
    if (schedule.inspections <= MAX_PLANNED_INSPECTIONS || schedule.interval >= shortest)
      return schedule;
    const message = `Inspections that never stop need an interval of at least ${formatNumber(shortest)} for this unit. Lengthen it, or give their number.`;
    throw new InputError([{ path: ['plan', 'interval'], message }]);
  }

  return {
    space,
    runToFailure: { inspections: 0, interval: null, opportunitiesFrom: null, replaceAt: null },
    toPlan: (point) => toPlan(space.toSchedule(point)),
    toPoint: (plan) => space.toPoint(checked(plan)),
    simulate: (plan, random) => simulate(asset, checked(plan), random),
    exact: (plan) => formulas.expected(checked(plan)),
    exactAt: (point) => formulas.expected(space.toSchedule(point)),
    describe,
    chartData: (plan) => chartData(checked(plan), asset),
    steps: (plan) => stepsOf(checked(plan)),
    course: (plan) => courseOf(asset, formulas, checked(plan)),
    explain: (plan, goal) => explain(asset, plan, goal),
  };
}
