import type { DelayTimeModel } from '@maintopt/numerics';

/** What has become of a cohort by some age, if left alone. */
export class Fate {
  age = NaN;
  working = 0.5;
  failed = 0.5;
  time = 0.5;
  /** The rate of failure at that age; NaN until asked for. */
  failing = NaN;
}

/**
 * The defects that arise between two inspections. It remembers its fate at each later one, since
 * the next plan that a solver tries differs from the last in a few times only.
 */
export class Cohort {
  private from = NaN;
  private to = NaN;
  private readonly fates: Fate[] = [];

  constructor(private readonly stages: DelayTimeModel) {}

  arisesIn(from: number, to: number): this {
    if (from === this.from && to === this.to) return this;
    this.from = from;
    this.to = to;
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

  /** The rate of failure by a forward difference. At its own end, the cohort grows with the step. */
  failingAt(fate: Fate, step: number): number {
    if (!Number.isNaN(fate.failing)) return fate.failing;
    const later = fate.age + step;
    const { failed } = this.stages.defects(this.from, fate.age > this.to ? this.to : later, later);
    return (fate.failing = (failed - fate.failed) / (later - fate.age));
  }
}
