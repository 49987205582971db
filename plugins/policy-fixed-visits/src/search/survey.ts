import { isBetter, type Steps } from '@maintopt/core';
import { toSchedule } from '../plan';
import type { Schedule } from '../schedule';
import { lastVisit } from '../span';
import type { Climber } from './climb';
import { farBehind, ladder, type Trial, type Trials } from './trials';

/** Intervals of the survey differ by this factor. */
const INTERVAL_RATIO = 1.6;
/** A point of the grid that is this share behind the best is not followed down. */
const HOPELESS = 0.6;

/** The floor of every valley that a coarse grid shows, best first. */
export function* survey(trials: Trials, climber: Climber): Steps<Trial[]> {
  const phases = climber.axes.filter(
    ({ name }) => name !== 'visitInterval' && name !== 'inspectEvery',
  );
  const floors = new Set<Trial>();
  for (const rhythm of rhythms(trials)) {
    const byShape = new Map<string, Trial>();
    for (const schedule of grid(trials, rhythm)) {
      const trial = trials.of(schedule);
      const shape = shapeOf(trial.schedule);
      const holder = byShape.get(shape);
      if (!holder || isBetter(trial, holder)) byShape.set(shape, trial);
      yield;
    }
    for (const trial of byShape.values()) {
      if (!farBehind(trial, trials.search.best, HOPELESS))
        floors.add(yield* climber.settle(trial, phases));
    }
  }
  return [...floors].sort(bestFirst);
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
  const last = lastVisit(trials.model.span, idle.visitInterval);
  const every = idle.inspectEvery;
  for (const replaceAtVisit of [...ladder(1, last, 1.4), Infinity]) {
    const end = Math.min(replaceAtVisit - 1, last);
    const lateStarts = trials.range('lateInspectionsFrom')
      ? [1 / 8, 1 / 4, 1 / 2, 3 / 4, 7 / 8].map((share) => Math.ceil(share * end))
      : [];
    for (const inspections of ladder(0, Math.floor(end / every), 2)) {
      yield { ...idle, inspections, replaceAtVisit };
      for (const lateInspectionsFrom of lateStarts) {
        if (lateInspectionsFrom <= inspections * every) continue;
        yield { ...idle, inspections, lateInspectionsFrom, replaceAtVisit };
      }
    }
  }
}
