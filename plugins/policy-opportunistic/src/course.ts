import type { Course, DatedStep } from '@maintopt/core';
import type { Exact } from './exact';
import type { Asset } from './parameters';
import type { Schedule } from './schedule';

export function stepsOf(schedule: Schedule): DatedStep[] {
  const { inspections: count, interval: every, opportunitiesFrom, replaceAt } = schedule;
  const steps: DatedStep[] = [];
  if (replaceAt < Infinity) steps.push({ age: replaceAt, action: 'Replace' });
  if (count > 0) steps.push({ age: every, every, count, action: 'Inspect' });
  if (opportunitiesFrom < replaceAt) {
    steps.push({
      age: opportunitiesFrom,
      action: 'From then on, replace at the first opportunity',
    });
  }
  return steps;
}

/** Up to any age, a cycle runs as that of the plan cut short there. */
export function courseOf({ costs }: Asset, formulas: Exact, schedule: Schedule): Course {
  const { inspections, interval, opportunitiesFrom, replaceAt } = schedule;
  const cutShort = (age: number): Schedule => {
    if (age === replaceAt) return schedule;
    const count = Math.min(inspections, Math.floor(age / interval));
    return {
      inspections: count,
      interval: count > 0 ? interval : Infinity,
      opportunitiesFrom: opportunitiesFrom < age ? opportunitiesFrom : Infinity,
      replaceAt: age,
    };
  };
  return {
    length: formulas.expected(schedule).length,
    replaceAt,
    replacementCost: costs.preventive,
    until(age) {
      const cycle = formulas.expected(cutShort(age));
      return {
        running: cycle.reachedAge,
        inspections: cycle.inspections,
        preventive: cycle.defectFound + cycle.opportunityTaken,
        failures: cycle.failed,
        cost: cycle.cost - costs.preventive * cycle.reachedAge,
      };
    },
  };
}
