import type { InverseFactor } from './inverse-factor';

/** sqrt(a^2 + b^2) without overflow; Math.hypot is many times slower. */
function length(a: number, b: number): number {
  const size = Math.abs(a) + Math.abs(b);
  return size * Math.sqrt((a / size) ** 2 + (b / size) ** 2);
}

/**
 * The constraints that the subproblem holds as equalities. With their normals as the columns of N,
 * it keeps J' N = [R; 0] with R upper triangular, in O(n^2) for each that enters or leaves.
 */
export class ActiveSet {
  count = 0;
  readonly ids: Int32Array;
  /** A member's normal is its constraint's gradient times this sign. */
  readonly signs: Int8Array;
  readonly multipliers: Float64Array;
  /** By id. */
  readonly has: Uint8Array;
  /** R, column after column. */
  private readonly triangle: Float64Array;

  constructor(
    private readonly n: number,
    ids: number,
    private readonly factor: InverseFactor,
  ) {
    this.ids = new Int32Array(n);
    this.signs = new Int8Array(n);
    this.multipliers = new Float64Array(n);
    this.has = new Uint8Array(ids);
    this.triangle = new Float64Array(n * n);
  }

  clear(): void {
    while (this.count > 0) this.has[this.ids[--this.count]] = 0;
  }

  /** `normal` is J' times the constraint's normal, and is overwritten. */
  add(id: number, sign: number, normal: Float64Array): void {
    const { n, count, triangle } = this;
    for (let column = count + 1; column < n; column++) {
      if (normal[column] === 0) continue;
      const size = length(normal[count], normal[column]);
      this.factor.rotate(count, column, normal[count] / size, normal[column] / size);
      normal[count] = size;
    }
    for (let row = 0; row <= count; row++) triangle[count * n + row] = normal[row];
    // A bound's row of J is now 0 from here on. Exact zeros let it enter again without rotations.
    if (id < n) for (let c = count + 1; c < n; c++) this.factor.entries[c * n + id] = 0;
    this.ids[count] = id;
    this.signs[count] = sign;
    this.has[id] = 1;
    this.count++;
  }

  drop(position: number): void {
    const { n, triangle, ids, signs, multipliers } = this;
    this.has[ids[position]] = 0;
    const count = --this.count;
    for (let p = position; p < count; p++) {
      ids[p] = ids[p + 1];
      signs[p] = signs[p + 1];
      multipliers[p] = multipliers[p + 1];
      for (let row = 0; row <= p + 1; row++) triangle[p * n + row] = triangle[(p + 1) * n + row];
    }
    for (let p = position; p < count; p++) this.clearBelowDiagonal(p);
  }

  /** Solves R out = v. */
  solve(v: Float64Array, out: Float64Array): void {
    const { n, count, triangle } = this;
    for (let p = 0; p < count; p++) out[p] = v[p];
    for (let p = count - 1; p >= 0; p--) {
      const value = (out[p] /= triangle[p * n + p]);
      for (let row = 0; row < p; row++) out[row] -= value * triangle[p * n + row];
    }
  }

  /** Solves R' z = v in place. */
  solveTransposed(v: Float64Array): void {
    const { n, count, triangle } = this;
    for (let p = 0; p < count; p++) {
      let sum = v[p];
      for (let row = 0; row < p; row++) sum -= triangle[p * n + row] * v[row];
      v[p] = sum / triangle[p * n + p];
    }
  }

  private clearBelowDiagonal(p: number): void {
    const { n, count, triangle } = this;
    const size = length(triangle[p * n + p], triangle[p * n + p + 1]);
    const cos = triangle[p * n + p] / size;
    const sin = triangle[p * n + p + 1] / size;
    for (let column = p; column < count; column++) {
      const a = triangle[column * n + p];
      const b = triangle[column * n + p + 1];
      triangle[column * n + p] = cos * a + sin * b;
      triangle[column * n + p + 1] = cos * b - sin * a;
    }
    this.factor.rotate(p, p + 1, cos, sin);
  }
}
