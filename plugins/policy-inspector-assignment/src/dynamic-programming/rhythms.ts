import type { Asset } from '../parameters';
import type { Schedule } from '../plan';
import { visitsOf } from './grid';

/** A delay is sharp if these two quantiles are within this factor. An exponential's are at 2.5. */
const [LOWER, UPPER, SHARP] = [0.6, 0.9, 1.7];
/** A rhythm takes so many inspections by teams that miss this share of defects. */
const [LEAST_LOOKS, OFTEN] = [6, 0.1];
/** Times are evened out over so many inspections on either side. */
const EVENED = 2;

/** Plans that keep another's pace in a different rhythm. They guide a recursion, and are not tried. */
export const RHYTHMS: readonly ((plan: Schedule) => Schedule)[] = [
  (plan) => regrouped(plan, 2),
  (plan) => regrouped(plan, 3),
  halved,
];

/** With a sharp delay and teams that often miss, many patterns of repeated looks cost nearly the same. */
export function hasRivalRhythms({ delayTime, teams }: Asset, { inspections }: Schedule): boolean {
  const poor = inspections.choices.filter((team) => teams[team].falseNegative > OFTEN);
  if (poor.length < LEAST_LOOKS) return false;
  return (
    delayTime.atoms?.some(({ time }) => time > 0) ||
    delayTime.quantile(UPPER) < SHARP * delayTime.quantile(LOWER)
  );
}

/** The same inspections, in visits of so many looks. */
function regrouped(plan: Schedule, looks: number): Schedule {
  const { times, choices } = plan.inspections;
  const even = times.map((_, at) => {
    const reach = Math.min(EVENED, at, times.length - 1 - at);
    return meanOf(times.slice(at - reach, at + reach + 1));
  });
  const grouped = even.map((_, at) => {
    const first = at - (at % looks);
    return meanOf(even.slice(first, first + looks));
  });
  return { ...plan, inspections: { times: grouped, choices } };
}

/** The plan with one more look halfway through each gap, by the team before it. */
function halved(plan: Schedule): Schedule {
  const { times, choices } = plan.inspections;
  const visits = visitsOf(plan).filter((age) => age < Infinity);
  const looks = times.map((age, at) => ({ age, team: choices[at] }));
  for (let at = 1; at < visits.length; at++) {
    const age = (visits[at - 1] + visits[at]) / 2;
    looks.push({ age, team: choices[times.findLastIndex((time) => time <= age)] });
  }
  looks.sort((a, b) => a.age - b.age);
  const inspections = {
    times: looks.map(({ age }) => age),
    choices: looks.map(({ team }) => team),
  };
  return { ...plan, inspections };
}

const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
