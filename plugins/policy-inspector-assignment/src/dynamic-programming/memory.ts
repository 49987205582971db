import type { Schedule } from '../plan';

/** Within these factors of the rate and of the price of a failure, the best plan keeps its shape. */
const [SAME_RATE, SAME_PRICE] = [1.005, 1.5];

/** Where the search for one set of teams ended, and the next starts. */
export class Memory {
  surcharge: number | undefined;
  /** Their last plan that `maxInspections` held back. */
  full: Schedule | undefined;
  /** The terms of the last search among all full plans. */
  private surveyed = { rate: NaN, failurePrice: NaN };

  /**
   * A plan near which to seek the best full one. There is none if the terms have moved: a plan that
   * guards the early ages may then give way to one that guards them all, with nothing good between.
   */
  startFor(rate: number, failurePrice: number): Schedule | undefined {
    const { surveyed } = this;
    const near = (a: number, b: number, factor: number) => a <= factor * b && b <= factor * a;
    if (
      near(rate, surveyed.rate, SAME_RATE) &&
      near(failurePrice, surveyed.failurePrice, SAME_PRICE)
    ) {
      return this.full;
    }
    this.surveyed = { rate, failurePrice };
    return undefined;
  }
}
