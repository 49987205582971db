import type { LifetimeModel } from '@maintopt/core';
import { DelayTimeModel } from '@maintopt/numerics';

/** The step of the one numerical derivative, as a share of the time over which failures vary. */
const STEP = 1e-6;

/** What becomes of a single defect, from a table. */
export class Delay {
  /** The delay stands in the first stage, whose survival and mean the model tabulates. */
  private readonly table: DelayTimeModel;
  private readonly mean: number;
  private readonly atoms: NonNullable<LifetimeModel['atoms']>;

  constructor(delayTime: LifetimeModel) {
    this.table = new DelayTimeModel(delayTime, delayTime);
    this.mean = delayTime.mean;
    this.atoms = delayTime.atoms ?? [];
  }

  /** The step for a forward difference at an age of the unit. */
  stepAt(age: number): number {
    return STEP * Math.min(age, Math.max(this.mean, 1e-3 * age));
  }

  /**
   * The survival, with a jump spread over the step before it. A forward difference sees it so, and
   * the two must agree for the slopes at both ends of a kink to cancel.
   */
  survivalOver(age: number, step: number): number {
    let survival = this.table.good(age);
    for (let at = 0; at < this.atoms.length; at++) {
      const { time, probability } = this.atoms[at];
      if (time > age && time < age + step) survival -= probability * (1 - (time - age) / step);
    }
    return survival;
  }

  /** The mean time that it lasts, counted up to an age. */
  meanUpTo(age: number): number {
    return this.table.goodTime(age);
  }
}
