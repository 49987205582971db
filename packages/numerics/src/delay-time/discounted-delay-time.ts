import { Convolution } from './convolution';
import type { Defects } from './defects';
import { DiscountedTable } from './discounted-table';
import type { Distribution } from './distribution';

/**
 * The time ahead of a unit that is good until X and defective for a further H, discounted at a
 * constant rate; or, which is the same, cut short by the first event of a Poisson process. The
 * discounted time within (s, t] is the time ahead of s, less exp(-rate (t - s)) times that ahead of
 * t. Each time is good to about 1e-10 of its greatest value.
 */
export class DiscountedDelayTime {
  /** The discounted length of a whole delay. */
  readonly delay: number;
  private readonly defectTable: DiscountedTable;
  private readonly delayTable: DiscountedTable | undefined;
  private readonly sums: Defects = { working: 0.5, failed: 0.5, time: 0.5 };
  private convolution: Convolution | undefined = undefined;

  constructor(timeToDefect: Distribution, delayTime: Distribution, rate: number) {
    this.defectTable = new DiscountedTable(timeToDefect, rate);
    this.delayTable = delayTime.mean > 0 ? new DiscountedTable(delayTime, rate) : undefined;
    this.delay = this.delayTable?.area(0) ?? 0;
  }

  /** The discounted time as a good unit from t on, which may be Infinity. */
  goodTimeAhead(t: number): number {
    return this.defectTable.area(t);
  }

  /**
   * The discounted time from a finite `at` on, for the defects that arise in (from, at].
   * A `from` of 0 includes an atom of X at 0.
   */
  defectiveTimeAhead(from: number, at: number): number {
    if (!this.delayTable || (from >= at && from > 0)) return 0;
    const { table } = this.defectTable;
    this.convolution ??= new Convolution(table, this.delayTable.overshoot(), this.sums);
    this.convolution.compute(from, at, at);
    return this.delay * this.sums.working;
  }

  /** From t to this age, X has no atom and its density is one polynomial. Infinity once X is over. */
  smoothUntil(t: number): number {
    const { edges, index } = this.defectTable.table;
    return edges[index.find(t) + 1];
  }
}
