import { type IntegerVariable, isBetter, type Score, type Search } from '@maintopt/core';
import type { FixedVisitsModel } from '../model';
import { toSchedule } from '../plan';
import { fit, type Schedule } from '../schedule';
import { lastVisit } from '../span';

export interface Trial extends Score {
  readonly schedule: Schedule;
}

/** The most scores that are remembered. */
const MAX_KNOWN = 200_000;
/** A change below this share is the rounding of the formulas. */
const ROUNDING = 1e-9;
const FAR = 0.15;

/** Scores schedules through the run's own count, each at most once. */
export class Trials {
  readonly model: FixedVisitsModel;
  private readonly known = new Map<string, Trial>();

  constructor(readonly search: Search) {
    this.model = search.model as FixedVisitsModel;
  }

  /** The bounds of a key; undefined if the parameters settle it. */
  range(name: keyof Schedule): Pick<IntegerVariable, 'min' | 'max' | 'never'> | undefined {
    return this.model.space.variables[name] as IntegerVariable | undefined;
  }

  get best(): Trial {
    return this.of(toSchedule(this.search.best.point, this.model.asset));
  }

  /** The trial of the nearest schedule within the bounds, and within the ages that are searched. */
  of(wanted: Schedule): Trial {
    const visitInterval = this.clamp('visitInterval', wanted.visitInterval, Infinity);
    const last = lastVisit(this.model.span, visitInterval);
    const inspectEvery = this.clamp('inspectEvery', wanted.inspectEvery, last);
    const schedule = fit({
      visitInterval,
      inspectEvery,
      inspections: this.clamp('inspections', wanted.inspections, Math.floor(last / inspectEvery)),
      lateInspectionsFrom: this.clamp('lateInspectionsFrom', wanted.lateInspectionsFrom, last),
      replaceAtVisit: this.clamp('replaceAtVisit', wanted.replaceAtVisit, last),
    });
    const key = `${schedule.visitInterval} ${schedule.inspectEvery} ${schedule.inspections} ${schedule.lateInspectionsFrom} ${schedule.replaceAtVisit}`;
    let trial = this.known.get(key);
    if (!trial) {
      const { objective, violation } = this.search.evaluate(this.model.pointOf(schedule));
      if (this.known.size >= MAX_KNOWN) this.known.clear();
      this.known.set(key, (trial = { objective, violation, schedule }));
    }
    return trial;
  }

  private clamp(name: keyof Schedule, value: number, most: number): number {
    const range = this.range(name);
    if (!range || (range.never && value === Infinity)) return value;
    return Math.min(Math.max(value, range.min), range.max, most);
  }
}

/** Whether a trial is better by more than rounding, so that no search wanders along a plateau. */
export function gains(trial: Score, over: Score, share = ROUNDING): boolean {
  const lower = (value: number) => value - (Number.isFinite(value) ? share * Math.abs(value) : 0);
  if (trial.violation > 0 && over.violation > 0) return trial.violation < lower(over.violation);
  return isBetter(trial, { violation: over.violation, objective: lower(over.objective) });
}

/** Whether a trial is too much worse than another for anything near it to win. */
export function farBehind(trial: Score, leader: Score, share = FAR): boolean {
  if (trial.violation > 0) return trial.violation > 2 * leader.violation + share;
  return (
    leader.violation === 0 &&
    trial.objective - leader.objective > share * Math.abs(leader.objective)
  );
}

/** Whole numbers from `min` to `max`, each about `ratio` times the one before. */
export function ladder(min: number, max: number, ratio: number): number[] {
  const rungs = [];
  for (let rung = min; rung < max; rung = Math.max(rung + 1, Math.round(rung * ratio))) {
    rungs.push(rung);
  }
  return [...rungs, max];
}
