import { DelayTimeModel } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from '../cycle';
import type { Asset } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';
import { Cohort } from './cohort';
import { type Formulas, inspect, reset } from './formulas';

/** A cohort is followed until the chance that it is still there falls below this. */
const NEGLIGIBLE = 1e-12;
/** Slopes need fewer digits: this share of the chance of failure will do. */
const NEGLIGIBLE_SHARE = 1e-7;
/** The step of the one numerical derivative, as a share of the time over which failures vary. */
const STEP = 1e-6;

/**
 * For any delay, the defects that arise between two inspections form a cohort, which is followed
 * through the later ones: each catches its share of those that have not failed. A plan of K
 * inspections takes K integrals for each inspection that a defect is likely to slip through.
 */
export class AnyDelay implements Formulas {
  readonly stages: DelayTimeModel;
  /** With the stages swapped, `goodTime` is the delay's mean up to a time. */
  private readonly delay: DelayTimeModel;
  private readonly cohorts: Cohort[] = [];
  private readonly cycle = emptyCycle();

  constructor(private readonly asset: Asset) {
    this.stages = new DelayTimeModel(asset.timeToDefect, asset.delayTime);
    this.delay = new DelayTimeModel(asset.delayTime, asset.timeToDefect);
  }

  expected(schedule: Schedule): Cycle {
    const { cycle, stages } = this;
    const { choices } = schedule.inspections;
    reset(cycle);
    let kept = 1;
    let lastGoodTime = 0;
    for (let index = 0; index <= choices.length; index++) {
      const time = timeOf(schedule, index);
      const goodTime = stages.goodTime(time);
      cycle.length += kept * (goodTime - lastGoodTime);
      lastGoodTime = goodTime;
      this.addCohort(schedule, index, kept);
      if (index === choices.length) {
        cycle.reachedAge += kept * stages.good(time);
      } else {
        const team = this.asset.teams[choices[index]];
        inspect(cycle, team, kept * stages.good(time), 0);
        kept *= 1 - team.falsePositive;
      }
    }
    return settle(cycle, this.asset, choices);
  }

  /** Adds what becomes of the defects that arise just before inspection `first`. */
  private addCohort(schedule: Schedule, first: number, kept: number): void {
    const { cycle } = this;
    const { choices } = schedule.inspections;
    const cohort = this.cohortBefore(schedule, first);
    for (let index = first, present = kept; present > 0; index++) {
      const { working, failed, time } = cohort.fateAt(index - first, timeOf(schedule, index));
      const slipping = this.slipping(schedule, index, present * working, NEGLIGIBLE);
      if (index === choices.length) cycle.reachedAge += present * working;
      else inspect(cycle, this.asset.teams[choices[index]], 0, present * working);
      // Those that would be caught here have had until now to fail.
      cycle.failed += present * (1 - slipping) * failed;
      cycle.length += present * (1 - slipping) * time;
      present *= slipping;
    }
  }

  gradient(schedule: Schedule, prices: Prices, slopes: Schedule): void {
    const { choices } = schedule.inspections;
    const byTime = new Array<number>(choices.length + 1).fill(0);
    const negligible = Math.max(NEGLIGIBLE, NEGLIGIBLE_SHARE * this.expected(schedule).failed);
    let kept = 1;
    for (let index = 0; index <= choices.length; index++) {
      this.addCohortSlopes(schedule, index, kept, prices, negligible, byTime);
      const time = timeOf(schedule, index);
      const team = index < choices.length ? this.asset.teams[choices[index]] : undefined;
      const removed = team?.falsePositive ?? 1;
      const price = team ? prices.onGood(team) : prices.reachedAge;
      const arrivals = this.asset.timeToDefect.density(time);
      byTime[index] += kept * (prices.time * removed * this.stages.good(time) - price * arrivals);
      kept *= 1 - removed;
    }
    for (let index = 0; index < choices.length; index++) {
      slopes.inspections.times[index] = byTime[index];
    }
    slopes.replaceAt = schedule.replaceAt === Infinity ? 0 : byTime[choices.length];
  }

  /** The derivatives of `addCohort`: by the two ends of the cohort, and by each time it is met. */
  private addCohortSlopes(
    schedule: Schedule,
    first: number,
    kept: number,
    prices: Prices,
    negligible: number,
    byTime: number[],
  ): void {
    const { timeToDefect, delayTime, teams } = this.asset;
    const { choices } = schedule.inspections;
    const from = timeOf(schedule, first - 1);
    const to = timeOf(schedule, first);
    const cohort = this.cohortBefore(schedule, first);
    const arrivalsAtStart = first > 0 ? timeToDefect.density(from) : 0;
    const arrivalsAtEnd = timeToDefect.density(to);
    for (let index = first, present = kept; present > 0; index++) {
      const at = timeOf(schedule, index);
      const fate = cohort.fateAt(index - first, at);
      const { working } = fate;
      const slipping = this.slipping(schedule, index, present * working, negligible);
      const onWorking =
        present *
        (index < choices.length ? prices.onDefective(teams[choices[index]]) : prices.reachedAge);
      const onFailed = present * (1 - slipping) * prices.failed;
      const onTime = present * (1 - slipping) * prices.time;
      const step = STEP * Math.min(at, Math.max(delayTime.mean, 1e-3 * at));
      const defectOfAge = (age: number) =>
        onFailed +
        (onWorking - onFailed) * this.survivalOver(age, step) +
        onTime * this.delay.goodTime(age);

      if (first > 0) byTime[first - 1] -= arrivalsAtStart * defectOfAge(at - from);
      if (index > first) byTime[first] += arrivalsAtEnd * defectOfAge(at - to);
      else byTime[first] += arrivalsAtEnd * onWorking;
      if (at < Infinity) {
        const failing = cohort.failingAt(fate, step);
        byTime[index] += failing * (onFailed - onWorking) + working * onTime;
      }
      present *= slipping;
    }
  }

  /**
   * The delay's survival, with a jump spread over the step before it. A forward difference sees it
   * so, and the two must agree for the slopes at both ends of a kink to cancel.
   */
  private survivalOver(age: number, step: number): number {
    const { delayTime } = this.asset;
    let survival = delayTime.survival(age);
    for (const { time, probability } of delayTime.atoms ?? []) {
      if (time > age && time < age + step) survival -= probability * (1 - (time - age) / step);
    }
    return survival;
  }

  private cohortBefore(schedule: Schedule, index: number): Cohort {
    const cohort = (this.cohorts[index] ??= new Cohort(this.stages));
    return cohort.arisesIn(timeOf(schedule, index - 1), timeOf(schedule, index));
  }

  /** The share of a cohort to follow past an inspection that meets it with this chance. */
  private slipping(
    { inspections: { choices } }: Schedule,
    index: number,
    chance: number,
    negligible: number,
  ): number {
    if (index === choices.length) return 0;
    const { falseNegative } = this.asset.teams[choices[index]];
    return chance * falseNegative < negligible ? 0 : falseNegative;
  }
}

/** The time of an inspection; 0 before the first, and the replacement age after the last. */
function timeOf({ inspections: { times }, replaceAt }: Schedule, index: number): number {
  return index < 0 ? 0 : index < times.length ? times[index] : replaceAt;
}
