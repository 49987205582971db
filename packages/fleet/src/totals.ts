import type { Solved } from './solve-batch';
import type { Comparison, Total } from './summary';

export const MOST_TOTALS = 20;

/** Adds costs up, apart for each horizon and discount rate. */
export class Totals {
  private readonly totals: Total[] = [];
  overflowed = false;

  /** Empty once overflowed: some of the totals would pass for all. */
  get list(): Total[] {
    return this.overflowed ? [] : this.totals;
  }

  add(cost: number, solved: Solved): void {
    const total = this.totalFor(solved);
    if (!total) return;
    total.assets++;
    total.cost += cost;
    if (solved.standardError !== undefined) {
      total.standardError = (total.standardError ?? 0) + solved.standardError;
    }
    compare(total.runToFailure, cost, solved.runToFailure);
    compare(total.current, cost, solved.current);
  }

  private totalFor(solved: Solved): Total | undefined {
    const horizon = solved.horizon ?? null;
    const discountRate = solved.discountRate ?? 0;
    const known = this.totals.find(
      (total) => total.horizon === horizon && total.discountRate === discountRate,
    );
    if (known) return known;
    this.overflowed ||= this.totals.length === MOST_TOTALS;
    if (this.overflowed) return undefined;
    const none = () => ({ assets: 0, cost: 0, saving: 0 });
    const total = {
      horizon,
      discountRate,
      assets: 0,
      cost: 0,
      runToFailure: none(),
      current: none(),
    };
    this.totals.push(total);
    return total;
  }
}

function compare(comparison: Comparison, cost: number, other: number | undefined): void {
  if (other === undefined || !Number.isFinite(other)) return;
  comparison.assets++;
  comparison.cost += other;
  comparison.saving += other - cost;
}
