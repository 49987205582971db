import type { DelayTimeModel } from '@maintopt/numerics';
import { REACH } from './schedule';

/** So few units that nothing which befalls them shows in any figure. */
export const NEGLIGIBLE = 1e-14;
/** The most readings that are kept, at some 50 bytes each. */
const MAX_READINGS = 1_000_000;

/**
 * Units that were good at one visit, and at later ones are only replaced if failed. Every amount is
 * a mean over all new units, and counts the defects that arise after the first visit.
 */
export class Stretch {
  /** By the number of visits since the first. */
  readonly failed = [0];
  readonly defective = [0];
  readonly defectiveTime = [0];
  /** The time from each failure to the first visit after it. */
  readonly waiting = [0];
  /** The units still working at the last visit read, and the fall from the visit before. */
  working = 1;
  fall = 0;
  /** The time for which all units have been good by then. */
  goodTime = 0;
}

/** The stretches from every visit of one interval, each read no further than plans have needed. */
export class Stretches {
  private readonly byFirstVisit = new Map<number, Stretch>();
  private interval = NaN;
  private readings = 0;

  constructor(private readonly unit: DelayTimeModel) {}

  /** Called before each plan. What was read is kept while the interval stays, and memory allows. */
  use(interval: number): void {
    if (interval === this.interval && this.readings < MAX_READINGS) return;
    this.byFirstVisit.clear();
    this.interval = interval;
    this.readings = 0;
  }

  ageAt(visit: number): number {
    return visit * this.interval * REACH;
  }

  /** The share of units that are good at a visit. All are when new, even if only for an instant. */
  goodAt(visit: number): number {
    return visit === 0 ? 1 : this.unit.good(this.ageAt(visit));
  }

  /** The stretch from `first`, read up to a finite `last` or until no unit is left working. */
  between(first: number, last: number): Stretch {
    const stretch = this.byFirstVisit.get(first) ?? this.open(first);
    while (stretch.failed.length <= last - first && stretch.working > NEGLIGIBLE) {
      this.readNext(stretch, first);
    }
    return stretch;
  }

  private open(first: number): Stretch {
    const stretch = new Stretch();
    // Even where none is good, the first reading is taken: a failure then is rare, not impossible.
    stretch.working = Math.max(this.goodAt(first), 2 * NEGLIGIBLE);
    stretch.goodTime = this.unit.goodTime(this.ageAt(first));
    this.byFirstVisit.set(first, stretch);
    return stretch;
  }

  /** Units that begin an interval working spend it good, defective, or failed and waiting. */
  private readNext(stretch: Stretch, first: number): void {
    const { unit, interval } = this;
    const before = stretch.failed.length - 1;
    const age = this.ageAt(first + before + 1);
    const goodTime = unit.goodTime(age);
    const good = unit.good(age);
    const { working: defective, failed, time } = unit.defects(this.ageAt(first), age, age);
    const uptime = goodTime - stretch.goodTime + time - stretch.defectiveTime[before];
    stretch.waiting.push(stretch.waiting[before] + interval * REACH * stretch.working - uptime);
    stretch.failed.push(failed);
    stretch.defective.push(defective);
    stretch.defectiveTime.push(time);
    stretch.fall = stretch.working - good - defective;
    stretch.working = good + defective;
    stretch.goodTime = goodTime;
    this.readings++;
  }
}

/** An amount of a stretch after some visits. Past the last reading, nothing more happens. */
export const after = (amounts: readonly number[], visits: number): number =>
  amounts[Math.min(visits, amounts.length - 1)];
