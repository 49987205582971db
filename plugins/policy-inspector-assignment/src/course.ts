import type { Course } from '@maintopt/core';
import type { Exact } from './exact';
import type { Asset } from './parameters';
import type { Schedule } from './plan';

/** Up to any age, a cycle runs as that of the plan cut short there. Hiring is paid at its start. */
export function courseOf({ costs }: Asset, formulas: Exact, schedule: Schedule): Course {
  const { times, choices } = schedule.inspections;
  const { length, hiringCost } = formulas.expected(schedule);
  return {
    length,
    replaceAt: schedule.replaceAt,
    replacementCost: costs.preventive,
    until(age) {
      const count = times.findLastIndex((time) => time <= age) + 1;
      const inspections = { times: times.slice(0, count), choices: choices.slice(0, count) };
      const cycle = formulas.expected({ inspections, replaceAt: age });
      const preventive = cycle.defectFound + cycle.falseAlarm;
      return {
        running: cycle.reachedAge,
        inspections: cycle.inspections,
        preventive,
        failures: cycle.failed,
        cost: hiringCost + cycle.inspectionCost + cycle.failureCost + costs.preventive * preventive,
      };
    },
  };
}
