import { fields, formatNumber, type InputIssue, type Instruction } from '@maintopt/core';
import { z } from 'zod';
import { inspectionAge, intervalsUpTo, sameAge, type Schedule } from './schedule';

export const MAX_PLANNED_INSPECTIONS = 1_000_000;
const LATEST_AGE = 1e30;
/** Longer series of inspections are described in one line. */
const MAX_LISTED = 12;

export const plan = z.strictObject({
  inspections: z
    .int()
    .min(0)
    .max(MAX_PLANNED_INSPECTIONS)
    .nullable()
    .describe('The number of inspections; null: they never stop.'),
  interval: fields.timeOrNever('The time between inspections; null: there are none.').default(null),
  opportunitiesFrom: z
    .number()
    .min(0)
    .max(LATEST_AGE)
    .nullable()
    .meta({ description: 'The age from which to take an opportunity; null: never.', unit: 'time' }),
  replaceAt: fields.timeOrNever('The age at which to replace the unit in any case; null: never.'),
});

export type Plan = z.output<typeof plan>;

export function checkPlan(plan: Plan): InputIssue[] {
  const { inspections, interval, opportunitiesFrom, replaceAt } = plan;
  const issues: InputIssue[] = [];
  const isLate = (age: number) => replaceAt !== null && age > replaceAt && !sameAge(age, replaceAt);
  if (inspections && interval === null) {
    const message = 'Inspections need an interval. Give one, or set inspections to 0.';
    issues.push({ path: ['interval'], message });
  }
  if (inspections && interval !== null && isLate(inspections * interval)) {
    const last = formatNumber(inspections * interval, 10);
    const fitting = intervalsUpTo(replaceAt ?? Infinity, interval);
    const message = `The last inspection, at ${last}, comes after replaceAt, ${replaceAt}. Replace later, or set inspections to ${fitting}.`;
    issues.push({ path: ['inspections'], message });
  }
  if (opportunitiesFrom !== null && isLate(opportunitiesFrom)) {
    const message = `${opportunitiesFrom} is after replaceAt, ${replaceAt}. Start earlier, or use null to take no opportunities.`;
    issues.push({ path: ['opportunitiesFrom'], message });
  }
  return issues;
}

export function toSchedule(plan: Plan): Schedule {
  const replaceAt = plan.replaceAt ?? Infinity;
  const inspections =
    plan.interval === null ? 0 : (plan.inspections ?? intervalsUpTo(replaceAt, plan.interval));
  return {
    inspections,
    interval: (inspections > 0 && plan.interval) || Infinity,
    opportunitiesFrom: plan.opportunitiesFrom ?? Infinity,
    replaceAt,
  };
}

export function toPlan({ inspections, interval, opportunitiesFrom, replaceAt }: Schedule): Plan {
  const orNull = (value: number) => (value === Infinity ? null : value);
  return {
    inspections: orNull(inspections),
    interval: orNull(interval),
    opportunitiesFrom: orNull(opportunitiesFrom),
    replaceAt: orNull(replaceAt),
  };
}

export function describe(plan: Plan): Instruction[] {
  const schedule = toSchedule(plan);
  const { inspections, opportunitiesFrom, replaceAt } = schedule;
  const dated = describeInspections(schedule);
  if (opportunitiesFrom < replaceAt) {
    dated.push({
      when: opportunitiesFrom,
      action: 'From now on, replace at the first opportunity',
    });
  }
  if (replaceAt < Infinity) dated.push({ when: replaceAt, action: 'Replace' });
  return [
    ...dated.sort((a, b) => a.when - b.when),
    { when: inspections > 0 ? 'Defect found, or failure' : 'Failure', action: 'Replace at once' },
  ];
}

function describeInspections(schedule: Schedule): { when: number; action: string }[] {
  const { inspections, interval } = schedule;
  const at = (nth: number, action: string) => ({ when: inspectionAge(schedule, nth), action });
  if (inspections <= MAX_LISTED) {
    return Array.from({ length: inspections }, (_, index) => at(index + 1, 'Inspect'));
  }
  const first = at(1, `Inspect, and again every ${formatNumber(interval)}`);
  if (inspections === Infinity) return [first];
  return [first, at(inspections, `Inspect for the last time (number ${inspections})`)];
}
