/** A symmetric tridiagonal matrix, held as L D L' so that a system takes O(n). */
export class Tridiagonal {
  private readonly pivots: number[] = [];
  private readonly factors: number[] = [];

  /** `beside[i]` joins rows i - 1 and i; `beside[0]` is not used. */
  constructor(diagonal: readonly number[], beside: readonly number[]) {
    for (let row = 0; row < diagonal.length; row++) {
      const factor = row > 0 ? beside[row] / this.pivots[row - 1] : 0;
      this.factors.push(factor);
      this.pivots.push(row > 0 ? diagonal[row] - factor * beside[row] : diagonal[row]);
    }
  }

  get isPositiveDefinite(): boolean {
    return this.pivots.every((pivot) => pivot > 0);
  }

  /** Overwrites `values` with the solution. */
  solve(values: number[]): void {
    const { pivots, factors } = this;
    const last = values.length - 1;
    for (let row = 1; row <= last; row++) values[row] -= factors[row] * values[row - 1];
    values[last] /= pivots[last];
    for (let row = last - 1; row >= 0; row--) {
      values[row] = values[row] / pivots[row] - factors[row + 1] * values[row + 1];
    }
  }
}
