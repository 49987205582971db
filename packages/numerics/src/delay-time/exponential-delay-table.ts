import { decay } from '../decay';
import { POINTS } from './chebyshev';
import type { Distribution } from './distribution';
import { LifetimeTable, TERMS } from './lifetime-table';
import { ABSOLUTE } from './mesh';
import { Slices } from './slices';

/** A unit left alone until t, which is good until X and then defective for a further H. */
export interface Reading {
  /** P(X > t). */
  good: number;
  /** The integral of `good` from 0 to t. */
  goodTime: number;
  /** P(X <= t < X + H). */
  defective: number;
  /** The density of X, atoms left out. Finite even at 0. */
  density: number;
}

/** The largest z for which TERMS terms of the series of exp(-z s) are within about 1e-12. */
const SERIES_REACH = 0.85;

/**
 * The state of a unit whose delay time is exponential, at any age in constant time. Probabilities
 * are good to an absolute 1e-9 or better, so very small ones have no relative accuracy.
 *
 * The probability G of being defective follows G' = f - rate G. Across a cell that is
 * dG/ds = p - z G, with z = rate h, and is solved for the cell's polynomial p.
 */
export class ExponentialDelayTable {
  private readonly table: LifetimeTable;
  /** In a cell that starts at a, G = polynomial(s) + transient exp(-rate (t - a)). */
  private readonly polynomials: Float64Array;
  private readonly transients: Float64Array;
  private readonly reading: Reading = { good: 0.5, goodTime: 0.5, defective: 0.5, density: 0.5 };
  private readonly row = new Float64Array(5);
  private slices: Slices | undefined = undefined;

  constructor(
    timeToDefect: Distribution,
    private readonly rate: number,
  ) {
    const table = new LifetimeTable(timeToDefect, ABSOLUTE);
    const last = table.cellCount - 1;
    this.table = table;
    this.polynomials = new Float64Array(table.cellCount * TERMS);
    this.transients = new Float64Array(table.cellCount);
    let defective = 0;
    for (let cell = 0; cell < last; cell++) {
      const z = rate * table.halves[cell];
      defective += table.atoms[cell];
      defective =
        z <= SERIES_REACH
          ? this.solveSlowCell(cell, z, defective)
          : this.solveFastCell(cell, z, defective);
    }
    this.transients[last] = defective + table.atoms[last];
  }

  /** The state at t, which may be Infinity. The next call overwrites the object returned. */
  read(t: number): Reading {
    const { reading, row } = this;
    row[0] = t;
    this.readInto(row, 0);
    reading.good = row[1];
    reading.goodTime = row[2];
    reading.defective = row[3];
    reading.density = row[4];
    return reading;
  }

  /**
   * As `read`, for a hot loop, where a number passed to a call would be allocated. It takes t from
   * `row[at]`, and writes good, goodTime, defective and density after it.
   */
  readInto(row: Float64Array, at: number): void {
    const t = row[at];
    const { table, polynomials } = this;
    if (t === Infinity) {
      row.set([0, table.mean, 0, 0], at + 1);
      return;
    }
    const { doubleIntegrals } = table;
    const cell = table.index.find(t);
    const elapsed = t - table.edges[cell];
    const inverseHalf = table.inverseHalves[cell];
    const s = elapsed * inverseHalf - 1;

    // Horner's rule in u = s², for the even and the odd terms side by side, which halves the wait
    // for each product. J needs two derivatives too: they are I and p.
    const u = s * s;
    const first = cell * TERMS;
    let k = first + TERMS - 2;
    let even = doubleIntegrals[k];
    let odd = doubleIntegrals[k + 1];
    let evenG = polynomials[k];
    let oddG = polynomials[k + 1];
    let evenSlope = 0;
    let oddSlope = 0;
    let evenBend = 0;
    let oddBend = 0;
    for (k -= 2; k >= first; k -= 2) {
      evenBend = evenBend * u + evenSlope;
      oddBend = oddBend * u + oddSlope;
      evenSlope = evenSlope * u + even;
      oddSlope = oddSlope * u + odd;
      even = even * u + doubleIntegrals[k];
      odd = odd * u + doubleIntegrals[k + 1];
      evenG = evenG * u + polynomials[k];
      oddG = oddG * u + polynomials[k + 1];
    }
    const twice = even + s * odd;
    const once = odd + 2 * (s * evenSlope + u * oddSlope);
    const halfDensity = evenSlope + 3 * s * oddSlope + 4 * u * (evenBend + s * oddBend);
    let defective = evenG + s * oddG;
    const transient = this.transients[cell];
    if (transient !== 0) defective += transient * decay(this.rate * elapsed);

    const survival = table.survivals[cell];
    const good = survival - once;
    row[at + 1] = good > 0 ? (good < 1 ? good : 1) : 0;
    row[at + 2] = table.areas[cell] + survival * elapsed - table.halves[cell] * twice;
    row[at + 3] = defective > 0 ? defective : 0;
    row[at + 4] = halfDensity > 0 ? 2 * halfDensity * inverseHalf : 0;
  }

  /**
   * The quickest way to read rising times that recur, or nearly so. Each of `count` rows, `stride`
   * apart, starts with a time. After it go good, goodTime, defective, and the chance that a defect
   * lasts from the time before. Rounding may put a probability 1e-11 outside [0, 1].
   */
  readRows(rows: Float64Array, count: number, stride: number): void {
    (this.slices ??= new Slices(this.table, this.rate, this)).readRows(rows, count, stride);
  }

  /**
   * The power series (k + 1) g[k+1] = p[k] - z g[k], from g[0] = 0, plus the multiple of the series
   * of exp(-z s) that gives G its value at the start. Returns G at the end.
   */
  private solveSlowCell(cell: number, z: number, atStart: number): number {
    const { polynomials } = this;
    const { densities } = this.table;
    const first = cell * TERMS;
    for (let k = 0; k < TERMS - 1; k++) {
      const density = k < POINTS ? densities[cell * POINTS + k] : 0;
      polynomials[first + k + 1] = (density - z * polynomials[first + k]) / (k + 1);
    }
    let term = (atStart - this.polynomial(cell, -1)) * Math.exp(-z);
    for (let k = 0; k < TERMS; k++) {
      polynomials[first + k] += term;
      term *= -z / (k + 1);
    }
    return this.polynomial(cell, 1);
  }

  /** The same recurrence from the top down, which ends in a polynomial; the rest is the transient. */
  private solveFastCell(cell: number, z: number, atStart: number): number {
    const { polynomials } = this;
    const { densities } = this.table;
    const first = cell * TERMS;
    for (let k = POINTS - 1; k >= 0; k--) {
      polynomials[first + k] =
        (densities[cell * POINTS + k] - (k + 1) * polynomials[first + k + 1]) / z;
    }
    this.transients[cell] = atStart - this.polynomial(cell, -1);
    return this.polynomial(cell, 1) + this.transients[cell] * Math.exp(-2 * z);
  }

  private polynomial(cell: number, s: number): number {
    const { polynomials } = this;
    const first = cell * TERMS;
    let value = 0;
    for (let k = first + TERMS - 1; k >= first; k--) value = value * s + polynomials[k];
    return value;
  }
}
