/** A plan in full, as the process and the formulas take it. Visits count from 1; Infinity is never. */
export type Schedule = {
  visitInterval: number;
  inspectEvery: number;
  inspections: number;
  lateInspectionsFrom: number;
  replaceAtVisit: number;
};

/**
 * A visit sees what happens up to this multiple of its age. Otherwise rounding, and so the unit of
 * time, would decide whether a fixed lifetime of 2.1 has ended by the third visit of every 0.7.
 */
export const REACH = 1 + 1e-13;

/** The first visit after the given one that inspects; `replaceAtVisit` if there is none. */
export function nextInspection(schedule: Schedule, after: number): number {
  const { inspectEvery: every, inspections, lateInspectionsFrom: late } = schedule;
  const early = after < inspections * every;
  const first = early ? every : late;
  const next = after < first ? first : after + every - ((after - first) % every);
  return Math.min(next, schedule.replaceAtVisit);
}

/** How many inspections are planned before a visit, which is no later than `replaceAtVisit`. */
export function inspectionsBefore(schedule: Schedule, visit: number): number {
  const { inspectEvery: every, inspections, lateInspectionsFrom: late } = schedule;
  const early = Math.min(inspections, Math.floor((visit - 1) / every));
  return visit > late ? early + Math.ceil((visit - late) / every) : early;
}

/** Late inspections that simply carry on the early ones are counted among them, up to a limit. */
export function joinPhases(schedule: Schedule, limit = Infinity): Schedule {
  const { inspectEvery, inspections, lateInspectionsFrom, replaceAtVisit } = schedule;
  if (lateInspectionsFrom !== (inspections + 1) * inspectEvery) return schedule;
  const all = inspectionsBefore(schedule, replaceAtVisit);
  if (all === Infinity || all > limit) return schedule;
  return { ...schedule, inspections: all, lateInspectionsFrom: Infinity };
}

/** Makes the phases fit, in place: the replacement cuts both short, and the late follows the early. */
export function fit(schedule: Schedule): Schedule {
  const { inspectEvery: every, replaceAtVisit } = schedule;
  schedule.inspections = Math.min(schedule.inspections, Math.floor((replaceAtVisit - 1) / every));
  const late = Math.max(schedule.lateInspectionsFrom, schedule.inspections * every + 1);
  schedule.lateInspectionsFrom = late < replaceAtVisit ? late : Infinity;
  return schedule;
}
