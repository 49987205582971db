import type { LifetimeModel } from '@maintopt/core';
import type { DelayTimeModel } from '@maintopt/numerics';
import type { Delay } from './delay';

/** What has become of a cohort by some age, if left alone. */
export class Fate {
  age = NaN;
  working = 0.5;
  failed = 0.5;
  time = 0.5;
  /** The rate of failure at that age, by a forward difference; NaN until slopes are asked for. */
  failing = NaN;
  /** For its first defect and its last: the chance that it is working, and its time defective. */
  oldestWorking = 0.5;
  oldestTime = 0.5;
  newestWorking = 0.5;
  newestTime = 0.5;
}

/**
 * The defects that arise between two inspections. It remembers its fate at each later one, since
 * the next plan that a solver tries differs from the last in a few times only.
 */
export class Cohort {
  private from = NaN;
  private to = NaN;
  private density = NaN;
  private readonly fates: Fate[] = [];

  constructor(
    private readonly timeToDefect: LifetimeModel,
    private readonly stages: DelayTimeModel,
    private readonly delay: Delay,
  ) {}

  /** The rate at which defects arise at its end. */
  get arrivals(): number {
    if (Number.isNaN(this.density)) this.density = this.timeToDefect.density(this.to);
    return this.density;
  }

  arisesIn(from: number, to: number): this {
    if (from === this.from && to === this.to) return this;
    this.from = from;
    this.to = to;
    this.density = NaN;
    for (const fate of this.fates) fate.age = NaN;
    return this;
  }

  /** Its fate at the `nth` age at which it is met, from 0. */
  fateAt(nth: number, age: number): Fate {
    const fate = (this.fates[nth] ??= new Fate());
    if (fate.age === age) return fate;
    const { working, failed, time } = this.stages.defects(this.from, this.to, age);
    fate.age = age;
    fate.working = working;
    fate.failed = failed;
    fate.time = time;
    fate.failing = NaN;
    return fate;
  }

  /** That fate, with what its slopes need. */
  slopesAt(nth: number, age: number): Fate {
    const fate = this.fateAt(nth, age);
    if (!Number.isNaN(fate.failing)) return fate;
    const { from, to, delay } = this;
    const step = delay.stepAt(age);
    fate.oldestWorking = delay.survivalOver(age - from, step);
    fate.oldestTime = delay.meanUpTo(age - from);
    // At its own end, the cohort grows with the step.
    if (age > to) {
      fate.newestWorking = delay.survivalOver(age - to, step);
      fate.newestTime = delay.meanUpTo(age - to);
    }
    const later = age + step;
    const { failed } = this.stages.defects(from, age > to ? to : later, later);
    fate.failing = age < Infinity ? (failed - fate.failed) / (later - age) : 0;
    return fate;
  }
}
