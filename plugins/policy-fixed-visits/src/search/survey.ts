import { isBetter, type Steps } from '@maintopt/core';
import { toSchedule } from '../plan';
import type { Schedule } from '../schedule';
import { lastVisit } from '../span';
import type { Climber } from './climb';
import { farBehind, gains, ladder, type Trial, type Trials } from './trials';

/** Intervals of the survey differ by this factor. */
const INTERVAL_RATIO = 1.6;
/** A point of the grid that is this share behind the best is not followed down. */
const HOPELESS = 0.6;
/** Where late inspections begin, as shares of the life left after the early ones. */
const LATE_STARTS = [1 / 4, 1 / 2, 3 / 4, 7 / 8];

/** The floor of every valley that a coarse grid shows, best first. */
export function* survey(trials: Trials, climber: Climber): Steps<Trial[]> {
  const along = (...names: string[]) => climber.axes.filter(({ name }) => names.includes(name));
  const later = along('replaceAtVisit', 'lateInspectionsFrom');
  const phases = [...along('inspections'), ...later];
  const hopeful = (trial: Trial) => !farBehind(trial, trials.search.best, HOPELESS);
  const floors = new Set<Trial>();
  for (const rhythm of rhythms(trials)) {
    for (const starts of yield* profiles(trials, rhythm)) {
      // Weak units make one valley in the number of inspections, and wear makes another.
      const profile: Trial[] = [];
      for (const start of starts.filter(hopeful)) profile.push(yield* climber.settle(start, later));
      for (const dip of dipsOf(profile)) floors.add(yield* climber.settle(dip, phases));
    }
  }
  return [...floors].sort(bestFirst);
}

/** For each shape, the grid's best trial with each number of inspections, fewest first. */
function* profiles(trials: Trials, rhythm: Schedule): Steps<Trial[][]> {
  const byShape = new Map<string, Map<number, Trial>>();
  for (const schedule of grid(trials, rhythm)) {
    const trial = trials.of(schedule);
    const shape = shapeOf(trial.schedule);
    const byCount = byShape.get(shape) ?? new Map<number, Trial>();
    const holder = byCount.get(trial.schedule.inspections);
    if (!holder || isBetter(trial, holder)) byCount.set(trial.schedule.inspections, trial);
    byShape.set(shape, byCount);
    yield;
  }
  return [...byShape.values()].map((byCount) =>
    [...byCount.values()].sort((a, b) => a.schedule.inspections - b.schedule.inspections),
  );
}

/** The trials that beat the one before, and are not beaten by the one after. */
function dipsOf(profile: readonly Trial[]): Trial[] {
  return profile.filter(
    (trial, index) =>
      (index === 0 || gains(trial, profile[index - 1])) &&
      (index === profile.length - 1 || !gains(profile[index + 1], trial)),
  );
}

export const bestFirst = (a: Trial, b: Trial): number =>
  Number(isBetter(b, a)) - Number(isBetter(a, b));

/** Which phases a schedule has. Each shape has valleys of its own. */
export function shapeOf(schedule: Schedule): string {
  const { inspections, inspectEvery, lateInspectionsFrom, replaceAtVisit } = schedule;
  const toTheEnd = (inspections + 1) * inspectEvery >= replaceAtVisit;
  return [
    inspections > 0,
    toTheEnd,
    lateInspectionsFrom < Infinity,
    replaceAtVisit < Infinity,
  ].join();
}

/** Schedules that do nothing yet, one for each interval and each spacing of inspections. */
function* rhythms(trials: Trials): Generator<Schedule> {
  const { asset, span } = trials.model;
  for (const visitInterval of intervals(trials)) {
    const typical = Math.ceil(span.typical / visitInterval);
    for (const inspectEvery of trials.range('inspectEvery') ? ladder(1, typical, 1.5) : [1]) {
      yield toSchedule({ visitInterval, inspectEvery }, asset);
    }
  }
}

/** From long to short, until the visits alone cost more than a plan may. */
function* intervals(trials: Trials): Generator<number> {
  const { visitInterval, costs } = trials.model.asset;
  const range = trials.range('visitInterval');
  if (!range) yield visitInterval as number;
  else {
    for (let interval = range.max; interval >= range.min; interval /= INTERVAL_RATIO) {
      yield interval;
      if (costs.visit / interval > greatestCostRate(trials)) return;
    }
  }
}

function greatestCostRate({ search: { goal, best } }: Trials): number {
  const limits = goal.constraints.filter(
    ({ metric, bound }) => metric === 'costRate' && bound === 'max',
  );
  const cheapest = goal.objective.metric === 'costRate' && goal.objective.direction === 'minimize';
  if (best.violation > 0) return Infinity;
  return Math.min(cheapest ? best.objective : Infinity, ...limits.map(({ limit }) => limit));
}

function* grid(trials: Trials, idle: Schedule): Generator<Schedule> {
  const { span, asset } = trials.model;
  const last = lastVisit(span, idle.visitInterval);
  const every = idle.inspectEvery;
  for (const replaceAtVisit of [...ladder(1, last, 1.4), Infinity]) {
    const end = Math.min(replaceAtVisit - 1, last);
    const lived = Math.min(end, (1.5 * span.typical) / idle.visitInterval);
    for (const inspections of ladder(0, Math.floor(end / every), 1.7)) {
      yield { ...idle, inspections, replaceAtVisit };
      const earlyEnd = inspections * every;
      if (!asset.lateInspections || earlyEnd >= lived) continue;
      // Half a spacing on, the late phase is the early one with a shift.
      for (const gap of [every / 2, ...LATE_STARTS.map((share) => share * (lived - earlyEnd))]) {
        const lateInspectionsFrom = earlyEnd + Math.ceil(gap);
        yield { ...idle, inspections, lateInspectionsFrom, replaceAtVisit };
      }
    }
  }
}
