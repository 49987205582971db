/** One update lowers the whole Hessian to no less than this share. */
const SOFTEST = 0.8;

/**
 * The model's Hessian B, held as a square matrix J with J J' = inverse(B). Any rotation of J's
 * columns is as good a factor, so the subproblem rotates it in place and nothing is ever factorised.
 */
export class InverseFactor {
  /** Column after column. */
  readonly entries: Float64Array;
  private readonly mix: Float64Array;

  constructor(private readonly n: number) {
    this.entries = new Float64Array(n * n);
    this.mix = new Float64Array(n);
  }

  /** B = diag(stiffness). */
  reset(stiffness: Float64Array): void {
    const { n, entries } = this;
    for (let column = 0; column < n; column++) {
      for (let i = 0; i < n; i++) entries[column * n + i] = 0;
      entries[column * n + column] = 1 / Math.sqrt(stiffness[column]);
    }
  }

  /** out = J' v, where v starts at `offset` in `source`. */
  project(source: Float64Array, offset: number, out: Float64Array): void {
    const { n, entries } = this;
    for (let column = 0; column < n; column++) {
      let sum = 0;
      for (let i = 0, at = column * n; i < n; i++) sum += entries[at + i] * source[offset + i];
      out[column] = sum;
    }
  }

  /** out = J z. */
  combine(z: Float64Array, out: Float64Array): void {
    const { n, entries } = this;
    for (let i = 0; i < n; i++) out[i] = 0;
    for (let column = 0; column < n; column++) {
      const weight = z[column];
      if (weight === 0) continue;
      for (let i = 0, at = column * n; i < n; i++) out[i] += weight * entries[at + i];
    }
  }

  /** A Givens rotation of two columns. */
  rotate(first: number, second: number, cos: number, sin: number): void {
    const { n, entries } = this;
    for (let i = 0, p = first * n, q = second * n; i < n; i++) {
      const a = entries[p + i];
      const b = entries[q + i];
      entries[p + i] = cos * a + sin * b;
      entries[q + i] = cos * b - sin * a;
    }
  }

  /**
   * The BFGS update for step s and gradient change y, in product form:
   * J += s (J' (Bs / sqrt(s'y s'Bs) - y / s'y))'. Powell's damping first blends y with Bs until
   * s'y >= 0.2 s'Bs, which keeps B positive definite. Overwrites y and Bs.
   */
  update(s: Float64Array, y: Float64Array, bs: Float64Array): void {
    const { n, entries, mix } = this;
    let sy = 0;
    let sbs = 0;
    for (let i = 0; i < n; i++) {
      sy += s[i] * y[i];
      sbs += s[i] * bs[i];
    }
    if (!(sbs > 0) || !Number.isFinite(sy + sbs)) return;
    if (sy > 0 && sy < sbs) sbs *= this.soften(Math.max(sy / sbs, SOFTEST), bs);
    const share = sy < 0.2 * sbs ? (0.8 * sbs) / (sbs - sy) : 1;
    sy = Math.max(sy, 0.2 * sbs);
    const mean = sbs * Math.sqrt(sy / sbs);
    for (let i = 0; i < n; i++) y[i] = bs[i] / mean - (share * y[i] + (1 - share) * bs[i]) / sy;
    this.project(y, 0, mix);
    for (let column = 0; column < n; column++) {
      const weight = mix[column];
      for (let i = 0, at = column * n; i < n; i++) entries[at + i] += weight * s[i];
    }
  }

  /**
   * B *= share. BFGS is slow to unlearn too high a curvature, which is the usual error on a flat
   * objective, so a step that finds less than expected lowers all of B (selective self-scaling).
   */
  private soften(share: number, bs: Float64Array): number {
    const { entries } = this;
    const stretch = 1 / Math.sqrt(share);
    for (let at = 0; at < entries.length; at++) entries[at] *= stretch;
    for (let i = 0; i < bs.length; i++) bs[i] *= share;
    return share;
  }
}
