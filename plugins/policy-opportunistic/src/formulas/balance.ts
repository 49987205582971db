import type { DiscountedDelayTime } from '@maintopt/numerics';
import { type Cycle, emptyCycle } from '../cycle';
import type { Schedule } from '../schedule';
import { forEachInterval, unclaimed, type Visit } from './intervals';
import type { Stages } from './stages';

/**
 * The mean cycle, with no integral over age. The cycle is alive at t with probability
 * w(t) (R(t) + W(t)): no opportunity taken, and good or with a defect since the last inspection.
 *
 * In the window from `opportunitiesFrom` on, w discounts at the opportunity rate. So the time spent
 * there is the discounted time ahead of what enters, less that ahead of what leaves; opportunities
 * take rate x that time; and the defects that leave in no other way have failed.
 */
export class Balance {
  private readonly cycle = emptyCycle();
  /** The defects that enter the window and do not leave it at an inspection or at `replaceAt`. */
  private readonly kept = { defects: 0.5, time: 0.5 };
  private schedule!: Schedule;

  constructor(
    private readonly stages: Stages,
    private readonly discounted: DiscountedDelayTime,
    private readonly rate: number,
  ) {}

  /** All but the costs. The next call overwrites it. */
  expected(schedule: Schedule): Cycle {
    const { cycle, kept, stages, rate } = this;
    const { opportunitiesFrom, replaceAt } = schedule;
    this.schedule = schedule;
    cycle.inspections = cycle.failed = cycle.defectFound = cycle.opportunityTaken = 0;
    kept.defects = kept.time = 0;
    cycle.length = stages.goodTime(Math.min(opportunitiesFrom, replaceAt));
    const stillGood = unclaimed(schedule, rate, replaceAt) * stages.good(replaceAt);
    cycle.reachedAge = stillGood;
    forEachInterval(schedule, rate, this.discounted, this.addInterval);
    if (opportunitiesFrom < replaceAt) this.addWindow(stillGood);
    return cycle;
  }

  private readonly addInterval: Visit = (from, to, weight, endsInInspection) => {
    const { cycle, kept, stages } = this;
    const { opportunitiesFrom } = this.schedule;
    if (from <= opportunitiesFrom && opportunitiesFrom < to) {
      const entering = this.addBeforeWindow(from, opportunitiesFrom, weight);
      kept.defects += weight * entering;
      kept.time += weight * stages.timeAhead(from, opportunitiesFrom, entering);
    }
    const share = weight * unclaimed(this.schedule, this.rate, to);
    if (share === 0) return;
    let working: number;
    if (to <= opportunitiesFrom) working = this.addBeforeWindow(from, to, weight);
    else {
      working = stages.defects(from, to).working;
      kept.defects -= share * working;
      kept.time -= share * stages.timeAhead(from, to, working);
    }
    if (endsInInspection) {
      cycle.defectFound += share * working;
      cycle.inspections += share * (stages.good(to) + working);
    } else {
      cycle.reachedAge += share * working;
    }
  };

  /** Returns the defects that still work at `to`. */
  private addBeforeWindow(from: number, to: number, weight: number): number {
    const { failed, time, working } = this.stages.defects(from, to);
    this.cycle.failed += weight * failed;
    this.cycle.length += weight * time;
    return working;
  }

  private addWindow(stillGood: number): void {
    const { cycle, kept, discounted, rate, schedule } = this;
    const { opportunitiesFrom, replaceAt } = schedule;
    const goodTime =
      discounted.goodTimeAhead(opportunitiesFrom) -
      unclaimed(schedule, rate, replaceAt) * discounted.goodTimeAhead(replaceAt);
    const arising = this.stages.good(opportunitiesFrom) - stillGood - rate * goodTime;
    const defectiveTime = kept.time + arising * discounted.delay;
    const time = Math.max(0, goodTime + defectiveTime);
    cycle.length += time;
    cycle.opportunityTaken = rate * time;
    cycle.failed += kept.defects + arising - rate * defectiveTime;
  }
}
