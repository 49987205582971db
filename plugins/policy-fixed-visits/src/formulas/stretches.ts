import type { DelayTimeModel } from '@maintopt/numerics';
import { REACH } from '../schedule';
import { Series } from './series';

/** So few units that nothing which befalls them shows in any figure. */
export const NEGLIGIBLE = 1e-14;
/** The most readings that are kept, at some 40 bytes each. */
const MAX_READINGS = 3_000_000;
/** What a stretch weighs when new, in readings. */
const STRETCH_READINGS = 20;
/** How often a stretch is compared with the one from new, and how alike the two must be. */
const COMPARE_EVERY = 16;
const ALIKE = 1e-10;

/**
 * Units that were good at one visit, and at later ones are only replaced if failed. Every amount is
 * a mean over all new units, and counts the defects that arise after the first visit.
 */
export class Stretch {
  /** By the number of visits since the first. */
  readonly failed = new Series();
  readonly defective = new Series();
  readonly defectiveTime = new Series();
  /** The time from each failure to the first visit after it. */
  readonly waiting = new Series();
  /** The units still working at the last visit read, and the fall from the visit before. */
  working = 1;
  fall = 0;
  /** The time for which all units have been good by then. */
  goodTime = 0;
  /** All defects from before its first visit have failed, so it runs on as the stretch from new. */
  merged = false;
  /** The visit interval for which it holds. */
  interval = NaN;

  restart(interval: number, good: number, goodTime: number): void {
    this.failed.steps = this.defective.steps = this.defectiveTime.steps = this.waiting.steps = 0;
    this.working = good;
    this.fall = 0;
    this.goodTime = goodTime;
    this.merged = false;
    this.interval = interval;
  }
}

/** The stretches from every visit of one interval, each read no further than plans have needed. */
export class Stretches {
  interval = NaN;
  private readonly byFirstVisit = new Map<number, Stretch>();
  private readings = 0;

  constructor(private readonly unit: DelayTimeModel) {}

  /** Called before each plan. What was read is kept while the interval stays, and memory allows. */
  use(interval: number): void {
    this.interval = interval;
    if (this.readings < MAX_READINGS) return;
    this.byFirstVisit.clear();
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
    if (stretch.interval !== this.interval) {
      stretch.restart(this.interval, this.goodAt(first), this.unit.goodTime(this.ageAt(first)));
    }
    while (stretch.failed.steps < last - first && stretch.working > NEGLIGIBLE) {
      const visit = first + stretch.failed.steps + 1;
      if (stretch.merged) this.copyNext(stretch, visit, this.between(0, last));
      else this.readNext(stretch, visit, first);
    }
    return stretch;
  }

  private open(first: number): Stretch {
    const stretch = new Stretch();
    this.readings += STRETCH_READINGS;
    this.byFirstVisit.set(first, stretch);
    return stretch;
  }

  /** Units that begin an interval working spend it good, defective, or failed and waiting. */
  private readNext(stretch: Stretch, visit: number, first: number): void {
    const { unit } = this;
    const age = this.ageAt(visit);
    const goodTime = unit.goodTime(age);
    const { working: defective, failed, time } = unit.defects(this.ageAt(first), age, age);
    const uptime = goodTime - stretch.goodTime + time - stretch.defectiveTime.last;
    stretch.waiting.push(stretch.waiting.last + this.ageAt(1) * stretch.working - uptime);
    stretch.failed.push(failed);
    stretch.defectiveTime.push(time);
    stretch.goodTime = goodTime;
    this.close(stretch, visit, defective);
    if (first > 0 && (visit - first) % COMPARE_EVERY === 0) {
      stretch.merged = this.between(0, visit).defective.after(visit) - defective < ALIKE * failed;
    }
  }

  private copyNext(stretch: Stretch, visit: number, fromNew: Stretch): void {
    stretch.waiting.follow(fromNew.waiting, visit);
    stretch.failed.follow(fromNew.failed, visit);
    stretch.defectiveTime.follow(fromNew.defectiveTime, visit);
    this.close(stretch, visit, fromNew.defective.after(visit));
  }

  private close(stretch: Stretch, visit: number, defective: number): void {
    const working = this.goodAt(visit) + defective;
    if (stretch.defective.push(defective)) this.readings++;
    stretch.fall = stretch.working - working;
    stretch.working = working;
  }
}
