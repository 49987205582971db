import type { Interval, Tail } from '@maintopt/core';
import { RatioOfMeans } from './ratio-of-means';
import type { Tally } from './tally';

/** The histories that are kept, from which the value at risk is found. */
export const KEPT = 2 ** 19;
/** With fewer histories than this on either side of the level, no error can be stated. */
const FEWEST_BEYOND = 5;

interface Summary {
  readonly quantile: number;
  /** The histories' contributions to the statistic, whose mean has the same error as it. */
  readonly influence: RatioOfMeans;
}

/**
 * Estimates a value at risk q by its order statistic, or the conditional value at risk as the mean
 * of q + (x - q)+ / (1 - level) (Rockafellar and Uryasev). An error in q changes that mean only to
 * second order, so past `KEPT` histories q stays fixed and nothing more is stored.
 */
export class UpperTail implements Tally {
  private count = 0;
  private kept = new Float64Array(64);
  private latest: Summary | undefined;
  private readonly level: number;
  private readonly conditional: boolean;

  constructor({ statistic, level }: Tail) {
    this.level = level;
    this.conditional = statistic === 'conditionalValueAtRisk';
  }

  add(amount: number): void {
    if (this.count < KEPT) return this.keep(amount);
    const { quantile, influence } = this.summary;
    if (this.conditional) influence.add(this.excess(amount, quantile), 1);
  }

  get value(): number {
    const { quantile, influence } = this.summary;
    return this.conditional ? influence.value : quantile;
  }

  get standardError(): number {
    const beyond = this.count * Math.min(this.level, 1 - this.level);
    return beyond < FEWEST_BEYOND ? Infinity : this.summary.influence.standardError;
  }

  interval(errors: number): Interval {
    const { value, standardError } = this;
    if (standardError === Infinity) return [-Infinity, Infinity];
    return [value - errors * standardError, value + errors * standardError];
  }

  sections(): Float64Array {
    return this.summary.influence.sections();
  }

  private keep(amount: number): void {
    if (this.count === this.kept.length) {
      const larger = new Float64Array(2 * this.count);
      larger.set(this.kept);
      this.kept = larger;
    }
    this.kept[this.count++] = amount;
    this.latest = undefined;
  }

  private get summary(): Summary {
    return (this.latest ??= this.summarise());
  }

  private summarise(): Summary {
    const { count, level } = this;
    const amounts = this.kept.subarray(0, count);
    const sorted = amounts.slice().sort();
    const rank = Math.max(0, Math.ceil(count * level - 1e-9) - 1);
    // NaN sorts last, and must not be passed over.
    const quantile = Number.isNaN(sorted[count - 1]) ? NaN : sorted[rank];
    const slope = quantileSlope(sorted, rank, level);
    const influence = new RatioOfMeans();
    for (const amount of amounts) {
      const step = slope * (Number(amount > quantile) - (1 - level));
      influence.add(this.conditional ? this.excess(amount, quantile) : quantile + step, 1);
    }
    return { quantile, influence };
  }

  private excess(amount: number, quantile: number): number {
    return quantile + Math.max(0, amount - quantile) / (1 - this.level);
  }
}

/** One over the density at a quantile, from the order statistics two standard errors to each side. */
function quantileSlope(sorted: Float64Array, rank: number, level: number): number {
  const reach = Math.ceil(2 * Math.sqrt(sorted.length * level * (1 - level)));
  const [low, high] = [Math.max(0, rank - reach), Math.min(sorted.length - 1, rank + reach)];
  return high === low ? 0 : ((sorted[high] - sorted[low]) * sorted.length) / (high - low);
}
