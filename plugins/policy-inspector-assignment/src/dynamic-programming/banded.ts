/** A symmetric matrix that is 0 beyond `width` places from its diagonal, held as L D L'. */
export class Banded {
  /** If false, the matrix cannot be solved. */
  readonly isPositiveDefinite: boolean = true;
  /** At [row * (width + 1) + back]: the entry `back` places left of the diagonal; D is at 0. */
  private readonly factors: Float64Array;

  /** `entry` is asked for the lower half only. */
  constructor(
    size: number,
    private readonly width: number,
    entry: (row: number, column: number) => number,
  ) {
    const stride = width + 1;
    const factors = (this.factors = new Float64Array(size * stride));
    for (let row = 0; row < size && this.isPositiveDefinite; row++) {
      const first = Math.max(0, row - width);
      for (let column = first; column <= row; column++) {
        let rest = entry(row, column);
        for (let k = first; k < column; k++) {
          const pair = factors[row * stride + row - k] * factors[column * stride + column - k];
          rest -= pair * factors[k * stride];
        }
        factors[row * stride + row - column] =
          column < row ? rest / factors[column * stride] : rest;
      }
      this.isPositiveDefinite = factors[row * stride] > 0;
    }
  }

  /** Overwrites `values` with the solution. */
  solve(values: number[]): void {
    const { factors, width } = this;
    const stride = width + 1;
    for (let row = 0; row < values.length; row++) {
      for (let back = Math.min(width, row); back > 0; back--) {
        values[row] -= factors[row * stride + back] * values[row - back];
      }
    }
    for (let row = values.length - 1; row >= 0; row--) {
      values[row] /= factors[row * stride];
      for (let on = Math.min(width, values.length - 1 - row); on > 0; on--) {
        values[row] -= factors[(row + on) * stride + on] * values[row + on];
      }
    }
  }
}
