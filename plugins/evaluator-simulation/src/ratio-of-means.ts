/** Estimates E[top] / E[bottom] from pairs, in constant memory (Welford's updates). */
export class RatioOfMeans {
  private count = 0;
  private top = 0;
  private bottom = 0;
  private topSquares = 0;
  private bottomSquares = 0;
  private products = 0;

  add(top: number, bottom: number): void {
    const share = 1 / ++this.count;
    const topStep = top - this.top;
    const bottomStep = bottom - this.bottom;
    this.top += topStep * share;
    this.bottom += bottomStep * share;
    this.topSquares += topStep * (top - this.top);
    this.bottomSquares += bottomStep * (bottom - this.bottom);
    this.products += topStep * (bottom - this.bottom);
  }

  get value(): number {
    return this.top / this.bottom;
  }

  /** The delta method: the spread of top - value * bottom, over the mean of bottom. */
  get standardError(): number {
    const { value, count } = this;
    if (value === Infinity) return Infinity;
    const squares = this.topSquares - 2 * value * this.products + value ** 2 * this.bottomSquares;
    return Math.sqrt(Math.max(0, squares) / (count * (count - 1))) / Math.abs(this.bottom);
  }
}
