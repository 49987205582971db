import { copyPoint } from '@maintopt/core';
import type { Schedule } from '../plan';
import { MOST_LOOKS } from './recursion';

/** How many inspections on either side make room for an insertion, or close up after a removal. */
export const REACH = 3;
/** Inspections within this share of the last gap are one visit. */
const SAME_VISIT = 0.01;

/** Each plan with one inspection fewer. */
export function* removals(plan: Schedule): Iterable<Schedule> {
  for (const position of plan.inspections.times.keys()) {
    const edited = copyPoint(plan);
    edited.inspections.times.splice(position, 1);
    edited.inspections.choices.splice(position, 1);
    yield edited;
    yield respaced(plan, edited, position - 0.5, 1);
  }
}

/** Each plan with one inspection more, by one of the teams. */
export function* insertions(plan: Schedule, teams: readonly number[]): Iterable<Schedule> {
  for (let position = 0; position <= plan.inspections.times.length; position++) {
    for (const team of teams) {
      const edited = copyPoint(plan);
      edited.inspections.times.splice(position, 0, timeAt(plan, position - 0.5));
      edited.inspections.choices.splice(position, 0, team);
      yield edited;
      yield respaced(plan, edited, position, -1);
    }
  }
}

/** The plan with its last visit repeated in place of the replacement, with the same looks or more. */
export function* extensions(plan: Schedule, room: number): Iterable<Schedule> {
  const { times, choices } = plan.inspections;
  const { replaceAt } = plan;
  const last = times.at(-1);
  if (last === undefined || replaceAt === Infinity) return;
  const visit = choices.filter((_, at) => last - times[at] < SAME_VISIT * (replaceAt - last));
  for (let more = 0; more < MOST_LOOKS && visit.length <= room; more++, visit.unshift(visit[0])) {
    yield {
      inspections: {
        times: [...times, ...visit.map(() => replaceAt)],
        choices: [...choices, ...visit],
      },
      replaceAt: 2 * replaceAt - last,
    };
  }
}

/**
 * Each plan in which one team hands over to the next an inspection sooner or later. A team keeps
 * its own pace, so all that follows moves.
 */
export function* handovers({
  inspections: { times, choices },
  replaceAt,
}: Schedule): Iterable<Schedule> {
  const gaps = [...times, replaceAt].map((time, at) => time - (times[at - 1] ?? 0));
  const paced = (own: number[], teams: number[]): Schedule => {
    let age = 0;
    const ages = own.map((gap) => (age += gap));
    return { inspections: { times: ages.slice(0, -1), choices: teams }, replaceAt: age };
  };
  for (let at = 1; at < times.length - 1; at++) {
    if (choices[at] === choices[at - 1]) continue;
    const [before, handover, after] = gaps.slice(at - 1, at + 2);
    yield paced(gaps.toSpliced(at, 2, before, handover), choices.with(at, choices[at - 1]));
    yield paced(gaps.toSpliced(at - 1, 2, handover, after), choices.with(at - 1, choices[at]));
  }
}

/** Each plan with one inspection given to another team, or with neighbours' teams exchanged. */
export function* reassignments(plan: Schedule, teams: readonly number[]): Iterable<Schedule> {
  const { times, choices } = plan.inspections;
  const assigned = (others: number[]) => ({ ...plan, inspections: { times, choices: others } });
  for (const [position, own] of choices.entries()) {
    for (const team of teams) if (team !== own) yield assigned(choices.with(position, team));
    const next = choices[position + 1] ?? own;
    if (next !== own) yield assigned(choices.with(position, next).with(position + 1, own));
  }
}

/** The plan if it has at most `most` inspections. If not: thinned out, ended early, and both by half. */
export function cutDown(plan: Schedule, most: number): Schedule[] {
  const { length } = plan.inspections.times;
  if (length <= most) return [plan];
  const spans = [length, Math.ceil(Math.sqrt(most * length)), most];
  return spans.map((span) => endedAfter(plan, span, most));
}

/** The plan with `most` of its first `span` inspections, and a replacement in place of the next. */
export function endedAfter(plan: Schedule, span: number, most = span): Schedule {
  const { times, choices } = plan.inspections;
  const kept = Array.from({ length: most }, (_, at) => Math.floor(((at + 0.5) * span) / most));
  return {
    inspections: { times: kept.map((at) => times[at]), choices: kept.map((at) => choices[at]) },
    replaceAt: times[span] ?? plan.replaceAt,
  };
}

/** The position at which an edit begins. */
export function placeOf({ inspections: old }: Schedule, { inspections: edited }: Schedule): number {
  const at = old.times.findIndex(
    (time, position) =>
      time !== edited.times[position] || old.choices[position] !== edited.choices[position],
  );
  return at < 0 ? old.times.length : at;
}

/**
 * The edited plan with the times around `centre` spread as the old plan's were. Beyond the centre,
 * position p of the edited plan was position p + shift of the old; the shift is phased in.
 */
function respaced(old: Schedule, edited: Schedule, centre: number, shift: number): Schedule {
  const { times, choices } = edited.inspections;
  const from = Math.max(-1, centre - REACH);
  const to = Math.min(times.length, centre + REACH);
  const phase = (position: number) => Math.min(1, Math.max(0, (position - from) / (to - from)));
  const spread = times.map((_, position) => timeAt(old, position + shift * phase(position)));
  return { ...edited, inspections: { times: spread, choices } };
}

/** The age at a position that need not be whole. Age 0 is at -1, and the replacement comes last. */
function timeAt({ inspections: { times }, replaceAt }: Schedule, position: number): number {
  const last = times[times.length - 1] ?? 0;
  const end = replaceAt < Infinity ? replaceAt : 2 * last - (times[times.length - 2] ?? 0);
  const knot = (index: number) => (index < 0 ? 0 : (times[index] ?? end));
  const whole = Math.floor(position);
  return knot(whole) + (position - whole) * (knot(whole + 1) - knot(whole));
}
