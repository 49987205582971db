import { DelayTimeModel } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from './cycle';
import { Fate, Fates, SMOOTH_AFTER } from './formulas/fates';
import { Runs } from './formulas/runs';
import { NEGLIGIBLE, Stretches } from './formulas/stretches';
import type { Asset } from './parameters';
import { inspectionsBefore, nextInspection, REACH, type Schedule } from './schedule';
import type { Span } from './span';

/**
 * The mean cycle. An inspection leaves only good units and defects put off, so the inspections cut
 * life into stretches, and each amount is a sum over the stretches of what becomes of the defects
 * that arise in each. The fifteen cases of Cavalcante, Lopes and Scarf (2021) sum to the same.
 */
export class Exact {
  private readonly unit: DelayTimeModel;
  private readonly stretches: Stretches;
  private readonly fates: Fates;
  private readonly runs: Runs;
  private readonly total = new Fate();
  private readonly cycle = emptyCycle();

  constructor(
    private readonly asset: Asset,
    private readonly span: Span,
  ) {
    this.unit = new DelayTimeModel(asset.timeToDefect, asset.delayTime);
    this.stretches = new Stretches(this.unit);
    this.fates = new Fates(asset, span, this.stretches);
    this.runs = new Runs(this.fates, this.stretches);
  }

  /** The next call overwrites the object returned. */
  expected(schedule: Schedule): Cycle {
    const { cycle, total, stretches } = this;
    stretches.use(schedule.visitInterval);
    total.clear();
    this.addStretches(schedule);
    const uptime =
      this.unit.goodTime(stretches.ageAt(schedule.replaceAtVisit)) + total.defectiveTime;

    // Rounding must not carry a figure past its natural bounds.
    cycle.length = Math.max((uptime + total.downtime) / REACH, schedule.visitInterval);
    cycle.downtime = Math.min(Math.max(total.downtime / REACH, 0), cycle.length);
    cycle.failed = Math.min(Math.max(total.failed, 0), 1);
    cycle.inspections = Math.max(total.inspections, 0);
    return settle(cycle, this.asset, schedule.visitInterval);
  }

  private addStretches(schedule: Schedule): void {
    const { total, fates } = this;
    const { inspectEvery: every, replaceAtVisit } = schedule;
    let first = 0;
    for (let last; (last = nextInspection(schedule, first)) < replaceAtVisit; first = last) {
      const regular = last - first === every ? inspectionsLeftInPhase(schedule, last) : 0;
      if (regular === Infinity) return this.addEndlessInspections(first, every);
      if (regular > 0) {
        total.add(this.runs.sum(first, every, regular));
        last = first + regular * every;
      } else {
        const next = nextInspection(schedule, last);
        total.add(fates.untilInspection(first, last, next, next < replaceAtVisit));
      }
    }
    total.add(fates.untilReplacement(first, replaceAtVisit));
  }

  /** In a tail that thins slowly, the defects still to come fare like those of its first stretch. */
  private addEndlessInspections(from: number, every: number): void {
    const { total, unit, stretches } = this;
    const period = every * stretches.interval;
    const count = Math.ceil(this.span.settled / period) + SMOOTH_AFTER;
    total.add(this.runs.sum(from, every, count));

    const first = from + count * every;
    const good = stretches.goodAt(first);
    const stretch = stretches.between(first, first + every);
    const arising = stretch.failed.after(every) + stretch.defective.after(every);
    if (good <= NEGLIGIBLE) return;
    // The good units' inspections, by the Euler-Maclaurin formula.
    const goodTimeLeft = unit.goodTime(Infinity) - unit.goodTime(stretches.ageAt(first));
    total.inspections += goodTimeLeft / period - good / 2 + arising / 12;
    if (arising === 0) return;
    const fate = this.fates.untilInspection(first, first + every, first + 2 * every, true);
    fate.inspections -= stretches.goodAt(first + every);
    total.add(fate, good / arising);
  }
}

/** How many inspections follow the one at this visit in the same phase. */
function inspectionsLeftInPhase(schedule: Schedule, visit: number): number {
  const done = inspectionsBefore(schedule, visit + 1);
  const early = visit < schedule.lateInspectionsFrom;
  return (
    (early ? schedule.inspections : inspectionsBefore(schedule, schedule.replaceAtVisit)) - done
  );
}
