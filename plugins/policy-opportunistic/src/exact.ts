import { DelayTimeModel, DiscountedDelayTime } from '@maintopt/numerics';
import { type Cycle, settle } from './cycle';
import { Balance } from './formulas/balance';
import { Quadrature } from './formulas/quadrature';
import { anyDelay, ExponentialDelay } from './formulas/stages';
import type { Asset } from './parameters';
import type { Schedule } from './schedule';

/** The balance finds failures by subtraction, which blurs a chance smaller than this... */
const RARE = 1e-5;
/** ...and times likewise, which blurs a cycle shorter than this share of the mean delay. */
const SHORT = 1e-3;

/** The mean cycle under any schedule, by the fastest formulas that are accurate for it. */
export class Exact {
  private readonly balance: Balance;
  private readonly quadrature: Quadrature;
  private readonly shortest: number;

  constructor(private readonly asset: Asset) {
    const { timeToDefect, delayTime, opportunityRate } = asset;
    const model = new DelayTimeModel(timeToDefect, delayTime);
    const discounted = new DiscountedDelayTime(timeToDefect, delayTime, opportunityRate);
    const hazard = delayTime.constantHazard;
    const stages = hazard
      ? new ExponentialDelay(timeToDefect, hazard, opportunityRate)
      : anyDelay(model, discounted);
    this.balance = new Balance(stages, discounted, opportunityRate);
    this.quadrature = new Quadrature(asset, model, discounted);
    this.shortest = SHORT * (hazard ? delayTime.mean : discounted.delay);
  }

  /** The next call overwrites the object returned. */
  expected(given: Schedule): Cycle {
    const { opportunityRate } = this.asset;
    const schedule = opportunityRate > 0 ? given : { ...given, opportunitiesFrom: Infinity };
    const cycle = this.balance.expected(schedule);
    if (cycle.failed < RARE) cycle.failed = this.quadrature.failed(schedule);
    if (cycle.length < this.shortest) {
      const { before, after } = this.quadrature.times(schedule);
      cycle.length = before + after;
      cycle.opportunityTaken = opportunityRate * after;
    }
    cycle.failed = Math.min(cycle.failed, 1);
    cycle.defectFound = Math.min(cycle.defectFound, 1);
    cycle.opportunityTaken = Math.min(cycle.opportunityTaken, 1);
    cycle.reachedAge = Math.min(cycle.reachedAge, 1);
    return settle(cycle, this.asset);
  }
}
