import type { DelayTimeModel } from '@maintopt/numerics';
import type { Prices } from '../prices';

/** Defects so unlikely to be still working are counted as failed. */
const NEGLIGIBLE = 1e-14;

/**
 * For every two ages of a grid, what has become by the later one of the defects that arose up to the
 * earlier one, if left alone. The last age is Infinity. Row `at` has an entry for each age up to its own.
 */
export class CohortTable {
  readonly working: Float64Array[] = [];
  /** For each row, the last age whose defects have all failed. It never falls from row to row. */
  readonly spent: number[] = [];
  /**
   * At the prices last set: the failures and the time defective if nothing is ever done, and the
   * part of that which is still to come at the row's age.
   */
  unattended = new Float64Array(0);
  readonly spared: Float64Array[] = [];
  private readonly failed: Float64Array[] = [];
  private readonly time: Float64Array[] = [];
  private prices: Prices | undefined = undefined;

  constructor(stages: DelayTimeModel, ages: readonly number[]) {
    for (let at = 0; at < ages.length; at++) {
      const working = new Float64Array(at + 1);
      const failed = new Float64Array(at + 1);
      const time = new Float64Array(at + 1);
      let upTo = 1;
      for (; upTo < at && this.working[at - 1][upTo] < NEGLIGIBLE; upTo++) {
        failed[upTo] = this.failed[at - 1][upTo];
        time[upTo] = this.time[at - 1][upTo];
      }
      this.spent.push(upTo - 1);
      for (; upTo <= at; upTo++) {
        const cell = stages.defects(ages[upTo - 1], ages[upTo], ages[at]);
        working[upTo] = working[upTo - 1] + cell.working;
        failed[upTo] = failed[upTo - 1] + cell.failed;
        time[upTo] = time[upTo - 1] + cell.time;
      }
      this.working.push(working);
      this.failed.push(failed);
      this.time.push(time);
      this.spared.push(new Float64Array(at + 1));
    }
  }

  price(prices: Prices): void {
    if (prices === this.prices) return;
    this.prices = prices;
    const last = this.spared.length - 1;
    const [allFailed, allTime] = [this.failed[last], this.time[last]];
    this.unattended = allFailed.map(
      (failed, at) => prices.failed * failed + prices.time * allTime[at],
    );
    this.spared.forEach((spared, at) => {
      const failed = this.failed[at];
      const time = this.time[at];
      for (let upTo = this.spent[at] + 1; upTo <= at; upTo++) {
        spared[upTo] =
          this.unattended[upTo] - prices.failed * failed[upTo] - prices.time * time[upTo];
      }
    });
  }
}
