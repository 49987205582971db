import { DelayTimeModel } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from '../cycle';
import type { Asset, Team } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';
import { Cohort } from './cohort';
import { Delay } from './delay';
import type { Formulas } from './formulas';

/** A cohort is followed until the chance that it is still there falls below this. */
const NEGLIGIBLE = 1e-12;
/** Slopes need fewer digits: this share of the chance of failure will do. */
const NEGLIGIBLE_SHARE = 1e-7;

/**
 * For any delay, the defects that arise between two inspections form a cohort, which is followed
 * through the later ones: each catches its share of those that have not failed. A plan of K
 * inspections takes K integrals for each inspection that a defect is likely to slip through.
 */
export class AnyDelay implements Formulas {
  readonly stages: DelayTimeModel;
  private readonly delay: Delay;
  private readonly cohorts: Cohort[] = [];
  private readonly cycle = emptyCycle();

  constructor(private readonly asset: Asset) {
    this.stages = new DelayTimeModel(asset.timeToDefect, asset.delayTime);
    this.delay = new Delay(asset.delayTime);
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
    let kept = 1;
    let failed = 0;
    for (let index = 0; index <= choices.length; index++) {
      failed = this.addCohortSlopes(schedule, index, kept, prices, failed, byTime);
      const time = timeOf(schedule, index);
      const team = index < choices.length ? this.asset.teams[choices[index]] : undefined;
      const removed = team?.falsePositive ?? 1;
      const price = team ? prices.onGood(team) : prices.reachedAge;
      const { arrivals } = this.cohorts[index];
      byTime[index] += kept * (prices.time * removed * this.stages.good(time) - price * arrivals);
      kept *= 1 - removed;
    }
    for (let index = 0; index < choices.length; index++) {
      slopes.inspections.times[index] = byTime[index];
    }
    slopes.replaceAt = schedule.replaceAt === Infinity ? 0 : byTime[choices.length];
  }

  /**
   * The derivatives of `addCohort`: by the two ends of the cohort, and by each time it is met.
   * Returns the chance of failure so far, with this cohort's added.
   */
  private addCohortSlopes(
    schedule: Schedule,
    first: number,
    kept: number,
    prices: Prices,
    failed: number,
    byTime: number[],
  ): number {
    const { teams } = this.asset;
    const { choices } = schedule.inspections;
    const cohort = this.cohortBefore(schedule, first);
    const arrivalsAtStart = first > 0 ? this.cohorts[first - 1].arrivals : 0;
    const arrivalsAtEnd = cohort.arrivals;
    for (let index = first, present = kept; present > 0; index++) {
      const at = timeOf(schedule, index);
      const fate = cohort.slopesAt(index - first, at);
      const { working } = fate;
      const negligible = Math.max(NEGLIGIBLE, NEGLIGIBLE_SHARE * failed);
      const slipping = this.slipping(schedule, index, present * working, negligible);
      const onWorking =
        present *
        (index < choices.length ? prices.onDefective(teams[choices[index]]) : prices.reachedAge);
      const onFailed = present * (1 - slipping) * prices.failed;
      const onTime = present * (1 - slipping) * prices.time;
      const onSurvival = onWorking - onFailed;
      const oldest = onFailed + onSurvival * fate.oldestWorking + onTime * fate.oldestTime;
      const newest = onFailed + onSurvival * fate.newestWorking + onTime * fate.newestTime;
      if (first > 0) byTime[first - 1] -= arrivalsAtStart * oldest;
      byTime[first] += arrivalsAtEnd * (index > first ? newest : onWorking);
      if (at < Infinity) byTime[index] += working * onTime - fate.failing * onSurvival;
      failed += present * (1 - slipping) * fate.failed;
      present *= slipping;
    }
    return failed;
  }

  private cohortBefore(schedule: Schedule, index: number): Cohort {
    const cohort = (this.cohorts[index] ??= new Cohort(
      this.asset.timeToDefect,
      this.stages,
      this.delay,
    ));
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

/** Clears what the formulas add up. */
function reset(cycle: Cycle): void {
  cycle.length = cycle.failed = cycle.reachedAge = 0;
  cycle.inspections = cycle.inspectionCost = cycle.defectFound = cycle.falseAlarm = 0;
}

/** Adds one inspection, which meets a good and a defective unit with these probabilities. */
function inspect(cycle: Cycle, team: Team, good: number, defective: number): void {
  cycle.inspections += good + defective;
  cycle.inspectionCost += team.inspectionCost * (good + defective);
  cycle.falseAlarm += team.falsePositive * good;
  cycle.defectFound += (1 - team.falseNegative) * defective;
}
