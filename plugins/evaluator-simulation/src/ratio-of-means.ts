import type { Interval, Metric } from '@maintopt/core';
import { SECTIONS, type Tally } from './tally';

/**
 * Estimates E[top] / E[bottom] from pairs, in constant memory. Sums are taken about the first pair,
 * so that a small spread about a large mean is not lost to rounding.
 */
export class RatioOfMeans implements Tally {
  private count = 0;
  private firstTop = 0;
  private firstBottom = 0;
  private topSquares = 0;
  private bottomSquares = 0;
  private products = 0;
  private least = Infinity;
  private onlyZerosAndOnes = true;
  private readonly tops = new Float64Array(SECTIONS);
  private readonly bottoms = new Float64Array(SECTIONS);

  constructor(private readonly unit?: Metric['unit']) {}

  add(top: number, bottom: number): void {
    if (this.count === 0) [this.firstTop, this.firstBottom] = [top, bottom];
    const section = this.count++ % SECTIONS;
    const topStep = top - this.firstTop;
    const bottomStep = bottom - this.firstBottom;
    this.tops[section] += top;
    this.bottoms[section] += bottom;
    this.topSquares += topStep * topStep;
    this.bottomSquares += bottomStep * bottomStep;
    this.products += topStep * bottomStep;
    if (top < this.least) this.least = top;
    if (this.onlyZerosAndOnes) this.onlyZerosAndOnes = bottom === 1 && (top === 0 || top === 1);
  }

  /** Infinity until a history has had some of the denominator. */
  get value(): number {
    const [top, bottom] = [sum(this.tops), sum(this.bottoms)];
    if (bottom === 0 && !Number.isNaN(top)) return Infinity;
    // The sum of equal amounts is rounded, which could put a constant beyond a limit equal to it.
    return this.topSquares + this.bottomSquares === 0
      ? this.firstTop / this.firstBottom
      : top / bottom;
  }

  /** The delta method: the spread of top - value * bottom, over the mean of bottom. */
  get standardError(): number {
    const { value, count } = this;
    if (!Number.isFinite(value) || count < 2) return Infinity;
    const aboutFirst =
      this.topSquares - 2 * value * this.products + value ** 2 * this.bottomSquares;
    const squares = aboutFirst - count * (this.firstTop - value * this.firstBottom) ** 2;
    return Math.sqrt((Math.max(0, squares) * count) / (count - 1)) / Math.abs(sum(this.bottoms));
  }

  interval(errors: number): Interval {
    const { value, unit, count } = this;
    const [top, bottom] = [sum(this.tops), sum(this.bottoms)];
    // A count of none is within `errors` standard errors of any Poisson mean up to this.
    const unseen = errors ** 2;
    if (bottom === 0) return [this.least < 0 ? -Infinity : top / unseen, Infinity];
    if (unit === 'probability' && this.onlyZerosAndOnes) return wilson(value, count, errors);
    if (top === 0 && this.least === 0 && (unit === 'count' || unit === '1/time')) {
      return [0, unseen / bottom];
    }
    const spread = errors * this.standardError;
    const low = spread === Infinity ? -Infinity : value - spread;
    const ceiling = unit === 'probability' ? Math.max(1, value) : Infinity;
    const floor = this.least >= 0 && value >= 0 ? 0 : -Infinity;
    return [Math.max(floor, low), Math.min(ceiling, value + spread)];
  }

  sections(): Float64Array {
    const { value, bottoms } = this;
    const used = Math.min(this.count, SECTIONS);
    const share = sum(bottoms) / used;
    return this.tops
      .subarray(0, used)
      .map((top, section) => value + (top - value * bottoms[section]) / share);
  }
}

function sum(values: Float64Array): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Wilson's score interval, which holds for a probability near 0 or 1 too. */
function wilson(share: number, count: number, errors: number): Interval {
  const weight = errors ** 2 / count;
  const centre = share + weight / 2;
  const spread = Math.sqrt(weight * (share * (1 - share) + weight / 4));
  const [low, high] = [(centre - spread) / (1 + weight), (centre + spread) / (1 + weight)];
  return [share === 0 ? 0 : low, share === 1 ? 1 : high];
}
