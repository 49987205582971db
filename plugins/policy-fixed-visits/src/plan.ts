import { fields, formatNumber, type InputIssue, type Instruction } from '@maintopt/core';
import { z } from 'zod';
import { MAX_VISITS, type Parameters } from './parameters';
import { fit, inspectionsBefore, type Schedule } from './schedule';

const visit = () => z.int().min(1).max(MAX_VISITS);

export const plan = z.strictObject({
  visitInterval: fields.time('The time between visits, if parameters leave it free.').optional(),
  inspectEvery: visit()
    .optional()
    .describe('The visits from one inspection to the next, if parameters leave it free.'),
  inspections: z.int().min(0).max(MAX_VISITS).describe('The number of inspections in early life.'),
  lateInspectionsFrom: visit()
    .nullable()
    .optional()
    .describe('The visit at which inspections begin again, if parameters allow; null: never.'),
  replaceAtVisit: visit()
    .nullable()
    .describe('The visit that replaces the unit in any case; null: never.'),
});

export type Plan = z.output<typeof plan>;

/** The parameters that settle which keys a plan has. */
type Form = Pick<Parameters, 'visitInterval' | 'inspectEvery' | 'lateInspections'>;

/** Plans and points alike give only what the parameters leave open. */
type Open = { readonly [Key in keyof Schedule]?: number | null };

export const emptySchedule = (): Schedule => ({
  visitInterval: NaN,
  inspectEvery: 1,
  inspections: 0,
  lateInspectionsFrom: Infinity,
  replaceAtVisit: Infinity,
});

export function toSchedule(open: Open, form: Form, into = emptySchedule()): Schedule {
  const { visitInterval, inspectEvery } = form;
  into.visitInterval = visitInterval === 'free' ? (open.visitInterval ?? NaN) : visitInterval;
  into.inspectEvery = inspectEvery === 'free' ? (open.inspectEvery ?? 1) : inspectEvery;
  into.inspections = open.inspections ?? 0;
  into.lateInspectionsFrom = open.lateInspectionsFrom ?? Infinity;
  into.replaceAtVisit = open.replaceAtVisit ?? Infinity;
  return fit(into);
}

export function toPlan(schedule: Schedule, form: Form): Plan {
  const orNever = (visit: number) => (visit === Infinity ? null : visit);
  const late = orNever(schedule.lateInspectionsFrom);
  const inspects = schedule.inspections > 0 || late !== null;
  return {
    ...(form.visitInterval === 'free' && { visitInterval: schedule.visitInterval }),
    ...(form.inspectEvery === 'free' && { inspectEvery: inspects ? schedule.inspectEvery : 1 }),
    inspections: schedule.inspections,
    ...(form.lateInspections && { lateInspectionsFrom: late }),
    replaceAtVisit: orNever(schedule.replaceAtVisit),
  };
}

export function checkPlan(given: Plan, form: Parameters): InputIssue[] {
  const keys = checkKeys(given, form);
  return keys.length > 0 ? keys : checkOrder(given, toSchedule(given, form).inspectEvery);
}

function checkKeys(given: Plan, form: Form): InputIssue[] {
  const issues: InputIssue[] = [];
  for (const key of ['visitInterval', 'inspectEvery'] as const) {
    if (form[key] === 'free' || (given[key] ?? form[key]) === form[key]) continue;
    const message = `parameters.${key} is ${form[key]}. Set that to "free", or leave this out.`;
    issues.push({ path: [key], message });
  }
  if (form.visitInterval === 'free' && given.visitInterval === undefined) {
    const message = 'parameters.visitInterval is "free", so the plan must give the interval.';
    issues.push({ path: ['visitInterval'], message });
  }
  if (!form.lateInspections && given.lateInspectionsFrom != null) {
    const message = 'Late inspections are off. Set parameters.lateInspections to true.';
    issues.push({ path: ['lateInspectionsFrom'], message });
  }
  return issues;
}

function checkOrder(given: Plan, inspectEvery: number): InputIssue[] {
  let last = given.inspections * inspectEvery;
  let what = 'the last early inspection';
  for (const key of ['lateInspectionsFrom', 'replaceAtVisit'] as const) {
    const visit = given[key];
    if (visit == null) continue;
    if (visit <= last) {
      const message = `Visit ${visit} is not after ${what}, at visit ${last}. Give a later visit, or inspect less.`;
      return [{ path: [key], message }];
    }
    [last, what] = [visit, 'the first late inspection'];
  }
  return [];
}

export function describe(schedule: Schedule): Instruction[] {
  const { visitInterval, inspectEvery: every, inspections, replaceAtVisit } = schedule;
  const late = schedule.lateInspectionsFrom;
  const lateCount = inspectionsBefore(schedule, replaceAtVisit) - inspections;
  const age = (visit: number) => formatNumber(visit * visitInterval);
  const visits = (first: number, count: number) => {
    const last = first + (count - 1) * every;
    if (count === 1) return `Visit ${first} (age ${age(first)})`;
    const steps = every > 1 && count > 2 ? `, in steps of ${every}` : '';
    if (count === Infinity) return `Visits from ${first} (age ${age(first)}) on${steps}`;
    const link = count === 2 ? 'and' : 'to';
    return `Visits ${first} ${link} ${last}${steps} (ages ${age(first)} ${link} ${age(last)})`;
  };

  const instructions: Instruction[] = [{ when: `Every ${age(1)}`, action: 'Visit' }];
  const add = (when: string, action: string) => instructions.push({ when, action });
  if (inspections > 0) add(visits(every, inspections), 'Inspect, and replace if defective');
  if (lateCount > 0) add(visits(late, lateCount), 'Inspect, and replace if defective');
  if (replaceAtVisit < Infinity) add(visits(replaceAtVisit, 1), 'Replace');
  add('Any visit', 'Replace if failed');
  return instructions;
}
