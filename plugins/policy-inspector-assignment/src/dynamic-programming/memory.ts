import type { Schedule } from '../plan';

/** Within these factors of the rate and of the price of a failure, the best plan keeps its shape. */
const [SAME_RATE, SAME_PRICE] = [1.005, 1.5];

export interface Terms {
  readonly rate: number;
  readonly failurePrice: number;
}

/** Where the search for one set of teams ended, and the next starts. */
export class Memory {
  surcharge: number | undefined;
  /** Their last plan that `maxInspections` held back. */
  private full: Schedule | undefined;
  /** The terms of the last search among all full plans. */
  private surveyed: Terms = { rate: NaN, failurePrice: NaN };

  /**
   * A plan near which to seek the best full one. There is none if the terms have moved: a plan that
   * guards the early ages may then give way to one that guards them all, with nothing good between.
   */
  startFor({ rate, failurePrice }: Terms): Schedule | undefined {
    const { surveyed } = this;
    const near = (a: number, b: number, factor: number) => a <= factor * b && b <= factor * a;
    const same =
      near(rate, surveyed.rate, SAME_RATE) && near(failurePrice, surveyed.failurePrice, SAME_PRICE);
    return same ? this.full : undefined;
  }

  /** Keeps the full plan that was found from `startFor` the same terms. */
  keep(full: Schedule, terms: Terms): void {
    if (!this.startFor(terms)) this.surveyed = terms;
    this.full = full;
  }
}
