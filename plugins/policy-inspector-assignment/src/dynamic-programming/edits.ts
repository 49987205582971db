import { copyPoint } from '@maintopt/core';
import type { Schedule } from '../plan';
import { MOST_LOOKS } from './recursion';

/** How many inspections on either side make room for an insertion, or close up after a removal. */
const REACH = 3;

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

/** The plan with a further visit in place of its replacement, of one or several looks by a team. */
export function* extensions(plan: Schedule, room: number): Iterable<Schedule> {
  const { times, choices } = plan.inspections;
  const { replaceAt } = plan;
  if (times.length === 0 || replaceAt === Infinity) return;
  for (let looks = 1; looks <= Math.min(room, MOST_LOOKS); looks++) {
    const repeated = (value: number) => new Array<number>(looks).fill(value);
    yield {
      inspections: {
        times: [...times, ...repeated(replaceAt)],
        choices: [...choices, ...repeated(choices[choices.length - 1])],
      },
      replaceAt: 2 * replaceAt - times[times.length - 1],
    };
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
