import { DelayTimeModel } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from './cycle';
import type { Asset } from './parameters';
import { nextInspection, REACH, type Schedule } from './schedule';
import type { Span } from './span';
import { after, NEGLIGIBLE, Stretches } from './stretches';

/** Visits summed one by one beyond the settled age, so that what is left is smooth at their scale. */
const SMOOTH_AFTER = 100;

/**
 * The mean cycle. An inspection leaves only good units and defects put off, so the inspections cut
 * life into stretches, and each amount is a sum over the stretches of what becomes of the defects
 * that arise in each. The fifteen cases of Cavalcante, Lopes and Scarf (2021) sum to the same.
 */
export class Exact {
  private readonly unit: DelayTimeModel;
  private readonly stretches: Stretches;
  private readonly cycle = emptyCycle();
  private readonly published: boolean;
  /** What becomes of the defects of the stretch at hand. */
  private readonly fate = { failed: 0, defectiveTime: 0, downtime: 0, inspections: 0 };

  constructor(
    private readonly asset: Asset,
    private readonly span: Span,
  ) {
    this.unit = new DelayTimeModel(asset.timeToDefect, asset.delayTime);
    this.stretches = new Stretches(this.unit);
    this.published = asset.defaultRule === 'published';
  }

  /** The next call overwrites the object returned. */
  expected(schedule: Schedule): Cycle {
    const { cycle, stretches } = this;
    const { visitInterval, replaceAtVisit } = schedule;
    stretches.use(visitInterval);
    cycle.failed = cycle.downtime = cycle.inspections = 0;
    cycle.length = this.unit.goodTime(stretches.ageAt(replaceAtVisit));

    for (let first = 0, good = 1; good > NEGLIGIBLE;) {
      const last = nextInspection(schedule, first);
      if (last === replaceAtVisit) {
        this.untilReplacement(schedule, first);
        this.add(1);
        break;
      }
      const goodBefore = good;
      good = stretches.goodAt(last);
      cycle.inspections += good;
      this.untilInspection(schedule, first, last);
      this.add(1);
      if (this.goesOnForEver(schedule, first)) {
        this.addEndlessInspections(schedule, last, good / Math.max(goodBefore - good, NEGLIGIBLE));
        break;
      }
      first = last;
    }

    // Rounding must not carry a figure past its natural bounds.
    cycle.length = Math.max(cycle.length / REACH, visitInterval);
    cycle.downtime = Math.min(Math.max(cycle.downtime / REACH, 0), cycle.length);
    cycle.failed = Math.min(Math.max(cycle.failed, 0), 1);
    return settle(cycle, this.asset, visitInterval);
  }

  private add(times: number): void {
    const { cycle, fate } = this;
    cycle.failed += times * fate.failed;
    cycle.inspections += times * fate.inspections;
    cycle.downtime += times * fate.downtime;
    cycle.length += times * (fate.defectiveTime + fate.downtime);
  }

  /** A stretch that ends in an inspection. */
  private untilInspection(schedule: Schedule, first: number, last: number): void {
    const { fate, stretches, published } = this;
    const chance = this.asset.defaultProbability;
    const visits = last - first;
    const stretch = stretches.between(first, last);
    fate.failed = after(stretch.failed, visits);
    fate.defectiveTime = after(stretch.defectiveTime, visits);
    fate.downtime = after(stretch.waiting, visits) + chance * schedule.visitInterval * fate.failed;
    fate.inspections = after(stretch.defective, visits);
    if (chance === 0) return;

    // The defects put off are those of this stretch run on, less those that arise after its end.
    const done = published ? nextInspection(schedule, last) : last + 1;
    if (published) {
      const own = after(
        stretches.between(first, this.readTo(schedule, done)).defective,
        done - first,
      );
      const later = after(
        stretches.between(last, this.readTo(schedule, done)).defective,
        done - last,
      );
      const justFailed = fate.failed - after(stretch.failed, visits - 1);
      fate.inspections +=
        chance * (justFailed + (done < schedule.replaceAtVisit ? own - later : 0));
    }
    const { failed, defectiveTime } = fate;
    fate.downtime -= chance * after(stretch.waiting, visits);
    fate.failed -= chance * failed;
    fate.defectiveTime -= chance * defectiveTime;
    this.addLeftAlone(schedule, first, done, chance);
    this.addLeftAlone(schedule, last, done, -chance);
  }

  /** The last stretch. A failure in its last interval is not put off. */
  private untilReplacement(schedule: Schedule, first: number): void {
    const { fate } = this;
    const { replaceAtVisit, visitInterval } = schedule;
    fate.failed = fate.defectiveTime = fate.downtime = fate.inspections = 0;
    this.addLeftAlone(schedule, first, replaceAtVisit, 1);
    const failedEarlier =
      replaceAtVisit === Infinity
        ? fate.failed
        : after(this.stretches.between(first, replaceAtVisit).failed, replaceAtVisit - first - 1);
    fate.downtime += this.asset.defaultProbability * visitInterval * failedEarlier;
  }

  /** Adds a share of the defects that arise after `first` and are left alone until `last`. */
  private addLeftAlone(schedule: Schedule, first: number, last: number, share: number): void {
    const { fate, stretches } = this;
    const stretch = stretches.between(first, this.readTo(schedule, last));
    fate.downtime += share * after(stretch.waiting, last - first);
    if (last < Infinity) {
      fate.failed += share * after(stretch.failed, last - first);
      fate.defectiveTime += share * after(stretch.defectiveTime, last - first);
      return;
    }
    // All fail in the end, and those past the last reading wait about half an interval: the
    // Euler-Maclaurin formula, to its first correction.
    const good = stretches.goodAt(first);
    fate.failed += share * good;
    fate.defectiveTime += share * good * this.asset.delayTime.mean;
    fate.downtime += share * schedule.visitInterval * (stretch.working / 2 + stretch.fall / 12);
  }

  /** The last visit to read for a stretch that may have no end. */
  private readTo({ visitInterval, inspections, inspectEvery }: Schedule, last: number): number {
    if (last < Infinity) return last;
    const settled = Math.ceil(this.span.settled / visitInterval);
    return Math.max(settled, inspections * inspectEvery) + SMOOTH_AFTER;
  }

  /** Whether every stretch from here on is like this one, but for a slowly thinning tail. */
  private goesOnForEver(schedule: Schedule, first: number): boolean {
    const { replaceAtVisit, lateInspectionsFrom, inspectEvery, visitInterval } = schedule;
    if (replaceAtVisit < Infinity || first < lateInspectionsFrom) return false;
    return (first - SMOOTH_AFTER * inspectEvery) * visitInterval > this.span.settled;
  }

  /** The defects to come fare like the last stretch's, and the good units' inspections sum as above. */
  private addEndlessInspections(schedule: Schedule, last: number, stretchesLeft: number): void {
    const { unit, stretches } = this;
    this.add(stretchesLeft);
    const good = stretches.goodAt(last);
    const goodTimeLeft = unit.goodTime(Infinity) - unit.goodTime(stretches.ageAt(last));
    const period = schedule.inspectEvery * schedule.visitInterval;
    const fall = stretchesLeft > 0 ? good / stretchesLeft : 0;
    this.cycle.inspections += Math.max(0, goodTimeLeft / period - good / 2 + fall / 12);
  }
}
