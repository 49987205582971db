import type { DelayTimeModel } from '@maintopt/numerics';
import type { Prices } from '../prices';

/** Defects so unlikely to be still working are counted as failed. */
const NEGLIGIBLE = 1e-14;

/**
 * For every two ages of a grid, what has become by the later one of the defects that arose up to the
 * earlier one, if left alone. Row `at` has an entry for each age up to its own.
 */
export class CohortTable {
  readonly working: Float64Array[] = [];
  /** The price of the failures and of the time spent defective, as `price` last set it. */
  readonly lost: Float64Array[] = [];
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
      for (; upTo <= at; upTo++) {
        const cell = stages.defects(ages[upTo - 1], ages[upTo], ages[at]);
        working[upTo] = working[upTo - 1] + cell.working;
        failed[upTo] = failed[upTo - 1] + cell.failed;
        time[upTo] = time[upTo - 1] + cell.time;
      }
      this.working.push(working);
      this.failed.push(failed);
      this.time.push(time);
      this.lost.push(new Float64Array(at + 1));
    }
  }

  /** What the defects that arose between two ages cost at the least: a full life and the cheapest end. */
  leastPrice(at: number, from: number, prices: Prices): number {
    const life = this.time[this.time.length - 1];
    const end = Math.min(prices.failed, prices.defectFound, prices.reachedAge);
    return (
      prices.time * (life[at] - life[from]) +
      prices.failed * (this.failed[at][at] - this.failed[at][from]) +
      end * (this.working[at][at] - this.working[at][from])
    );
  }

  price(prices: Prices): void {
    if (prices === this.prices) return;
    this.prices = prices;
    this.lost.forEach((lost, at) => {
      const failed = this.failed[at];
      const time = this.time[at];
      for (let upTo = 0; upTo <= at; upTo++) {
        lost[upTo] = prices.failed * failed[upTo] + prices.time * time[upTo];
      }
    });
  }
}
