import {
  type Defects,
  type DelayTimeModel,
  type DiscountedDelayTime,
  type Distribution,
  ExponentialDelayTable,
} from '@maintopt/numerics';

/** What the formulas ask about a unit that is left alone. Ages may be Infinity. */
export interface Stages {
  good(t: number): number;
  /** The time spent good, up to t. */
  goodTime(t: number): number;
  /** What has become at `to` of the defects since `from`. The next call overwrites it. */
  defects(from: number, to: number): Defects;
  /** How much longer those that are `working` last, until they fail or an opportunity comes. */
  timeAhead(from: number, to: number, working: number): number;
}

export function anyDelay(model: DelayTimeModel, discounted: DiscountedDelayTime): Stages {
  return {
    good: (t) => model.good(t),
    goodTime: (t) => model.goodTime(t),
    defects: (from, to) => model.defects(from, to, to),
    timeAhead: (from, to, working) => (working > 0 ? discounted.defectiveTimeAhead(from, to) : 0),
  };
}

/**
 * With an exponential delay and G(t) = P(X <= t < X + H), the defects since `from` that still work
 * are G(to) - G(from) exp(-rate (to - from)), and each is as good as a fresh one. One interval
 * starts where the last ended, so it takes one reading of the table.
 */
export class ExponentialDelay implements Stages {
  private readonly table: ExponentialDelayTable;
  private readonly sums: Defects = { working: 0.5, failed: 0.5, time: 0.5 };
  private readonly last = { age: NaN, good: 0.5, defective: 0.5 };

  constructor(
    timeToDefect: Distribution,
    private readonly rate: number,
    private readonly opportunityRate: number,
  ) {
    this.table = new ExponentialDelayTable(timeToDefect, rate);
  }

  good(t: number): number {
    return this.read(t).good;
  }

  goodTime(t: number): number {
    return this.table.read(t).goodTime;
  }

  defects(from: number, to: number): Defects {
    const { sums, rate } = this;
    const goodBefore = from > 0 ? this.read(from).good : 1;
    const older = from > 0 ? this.read(from).defective * Math.exp(-rate * (to - from)) : 0;
    const { good, defective } = this.read(to);
    sums.working = Math.max(0, defective - older);
    sums.failed = goodBefore - good - sums.working;
    sums.time = sums.failed / rate;
    return sums;
  }

  timeAhead(_from: number, _to: number, working: number): number {
    return working / (this.rate + this.opportunityRate);
  }

  private read(age: number): ExponentialDelay['last'] {
    const { last } = this;
    if (age !== last.age) {
      const { good, defective } = this.table.read(age);
      last.age = age;
      last.good = good;
      last.defective = defective;
    }
    return last;
  }
}
