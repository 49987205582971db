import { ActiveSet } from './active-set';
import type { InverseFactor } from './inverse-factor';

/** A normal depends on the active ones if less than this share of it lies outside their span. */
const DEPENDENT = 1e-10;
/** The same for a guessed member, which is better left out when in doubt. */
const DOUBTFUL = 1e-5;

/**
 * Minimises g'd + d'Bd / 2 subject to c + A d = 0 or >= 0 and lower <= d <= upper. With d = J z this
 * is the least-distance problem min |z + J'g|, solved by the dual active-set method of Goldfarb and
 * Idnani (1983), starting from the constraints that were active last time.
 *
 * A constraint enters only once it is broken by more than its own error, so one that repeats others
 * never does. Ids below n are bounds; id n + k - 1 is constraint k. Row 0 of `slopes` is g.
 */
export class Subproblem {
  /** Inputs, with constraint k at index k. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  /** The violation to overlook in each constraint, and the error of each slope in A. */
  readonly slack: Float64Array;
  readonly slopeErrors: Float64Array;
  equalities = 0;
  /** Outputs. At the solution, B d = A' multipliers + boundMultipliers - g. */
  readonly step: Float64Array;
  readonly multipliers: Float64Array;
  readonly boundMultipliers: Float64Array;
  private readonly active: ActiveSet;
  private readonly guessIds: Int32Array;
  private readonly guessSigns: Int8Array;
  private readonly normal: Float64Array;
  private readonly shift: Float64Array;
  private readonly z: Float64Array;
  /** The side on which the entering constraint is broken, and by how much. */
  private sign = 0;
  private shortfall = 0;

  constructor(
    private readonly n: number,
    private readonly m: number,
    private readonly slopes: Float64Array,
    private readonly factor: InverseFactor,
  ) {
    this.lower = new Float64Array(n);
    this.upper = new Float64Array(n);
    this.values = new Float64Array(m + 1);
    this.slack = new Float64Array(m + 1);
    this.slopeErrors = new Float64Array((m + 1) * n);
    this.step = new Float64Array(n);
    this.multipliers = new Float64Array(m + 1);
    this.boundMultipliers = new Float64Array(n);
    this.active = new ActiveSet(n, n + m, factor);
    this.guessIds = new Int32Array(n);
    this.guessSigns = new Int8Array(n);
    this.normal = new Float64Array(n);
    this.shift = new Float64Array(n);
    this.z = new Float64Array(n);
  }

  /** Drops what earlier solutions left behind. */
  forget(): void {
    this.active.clear();
    for (let k = 0; k <= this.m; k++) this.multipliers[k] = 0;
  }

  /** False if the constraints are inconsistent. */
  solve(): boolean {
    this.restoreActiveSet();
    this.solveOnActiveSet();
    while (this.dropNegativeMultiplier()) this.solveOnActiveSet();
    for (let left = 5 * (this.n + this.m) + 10; left > 0; left--) {
      const id = this.mostBroken();
      if (id < 0) return this.publish();
      if (!this.enter(id)) break;
      this.solveOnActiveSet();
    }
    this.active.clear();
    return false;
  }

  /** Bounds go first: J is still triangular for those that stayed active, so each costs O(n). */
  private restoreActiveSet(): void {
    const { n, active, guessIds, guessSigns } = this;
    const { count } = active;
    for (let p = 0; p < count; p++) {
      guessIds[p] = active.ids[p];
      guessSigns[p] = active.signs[p];
    }
    active.clear();
    for (let p = 0; p < count; p++) if (guessIds[p] < n) this.guess(guessIds[p], guessSigns[p]);
    for (let p = 0; p < count; p++) if (guessIds[p] >= n) this.guess(guessIds[p], guessSigns[p]);
  }

  private guess(id: number, sign: number): void {
    if (id < this.n && this.target(id, sign) !== 0) return;
    this.projectNormal(id, sign);
    if (this.freeLength(DOUBTFUL) > 0) this.active.add(id, sign, this.normal);
  }

  /** z = [inverse(R') b; -J2' g], and the multipliers are inverse(R) (z1 + J1' g). */
  private solveOnActiveSet(): void {
    const { n, active, z, shift, step } = this;
    const { count, ids, signs } = active;
    this.factor.project(this.slopes, 0, shift);
    for (let p = 0; p < count; p++) z[p] = this.target(ids[p], signs[p]);
    active.solveTransposed(z);
    for (let p = count; p < n; p++) z[p] = -shift[p];
    this.factor.combine(z, step);
    for (let p = 0; p < count; p++) {
      shift[p] += z[p];
      if (ids[p] < n) step[ids[p]] = signs[p] > 0 ? this.lower[ids[p]] : this.upper[ids[p]];
    }
    active.solve(shift, active.multipliers);
  }

  private dropNegativeMultiplier(): boolean {
    const { active } = this;
    for (let p = active.count - 1; p >= 0; p--) {
      if (!(active.multipliers[p] < 0) || this.isEquality(active.ids[p])) continue;
      active.drop(p);
      return true;
    }
    return false;
  }

  /** The id of the constraint to enter next, or -1. Each violation is taken relative to its terms. */
  private mostBroken(): number {
    const { n, m, step, lower, upper, slopes, slopeErrors, values } = this;
    const { has } = this.active;
    let chosen = -1;
    let worst = 0;
    for (let i = 0; i < n; i++) {
      const shortfall = Math.max(lower[i] - step[i], step[i] - upper[i]);
      if (!(shortfall > worst * Math.abs(step[i])) || has[i]) continue;
      worst = shortfall / Math.abs(step[i]);
      chosen = i;
      this.sign = step[i] < lower[i] ? 1 : -1;
      this.shortfall = shortfall;
    }
    for (let k = 1; k <= m; k++) {
      if (has[n + k - 1]) continue;
      let value = values[k];
      let terms = Math.abs(value);
      let error = this.slack[k];
      for (let i = 0; i < n; i++) {
        value += slopes[k * n + i] * step[i];
        terms += Math.abs(slopes[k * n + i] * step[i]);
        error += slopeErrors[k * n + i] * Math.abs(step[i]);
      }
      const shortfall = k <= this.equalities ? Math.abs(value) : -value;
      if (!(shortfall > error && shortfall > worst * terms)) continue;
      worst = shortfall / terms;
      chosen = n + k - 1;
      this.sign = value < 0 ? 1 : -1;
      this.shortfall = shortfall;
    }
    return chosen;
  }

  /** Raises the constraint's multiplier until it holds, dropping members whose own reach 0. */
  private enter(id: number): boolean {
    const { active, shift, sign } = this;
    const { multipliers } = active;
    let { shortfall } = this;
    for (;;) {
      this.projectNormal(id, sign);
      const free = this.freeLength(DEPENDENT);
      active.solve(this.normal, shift);
      let rise = free > 0 ? shortfall / free : Infinity;
      let leaving = -1;
      for (let p = 0; p < active.count; p++) {
        if (!(shift[p] > 0) || this.isEquality(active.ids[p])) continue;
        const limit = Math.max(multipliers[p], 0) / shift[p];
        if (limit >= rise) continue;
        rise = limit;
        leaving = p;
      }
      if (!(rise < Infinity)) return false;
      if (leaving < 0) break;
      for (let p = 0; p < active.count; p++) multipliers[p] -= rise * shift[p];
      shortfall -= rise * free;
      active.drop(leaving);
    }
    active.add(id, sign, this.normal);
    return true;
  }

  private publish(): boolean {
    const { n, m, active, multipliers, boundMultipliers } = this;
    let sum = 0;
    for (let i = 0; i < n; i++) sum += this.step[i];
    for (let p = 0; p < active.count; p++) sum += active.multipliers[p];
    if (!Number.isFinite(sum)) return false;
    for (let i = 0; i < n; i++) boundMultipliers[i] = 0;
    for (let k = 1; k <= m; k++) multipliers[k] = 0;
    for (let p = 0; p < active.count; p++) {
      const id = active.ids[p];
      const value = active.signs[p] * active.multipliers[p];
      if (id < n) boundMultipliers[id] = value;
      else multipliers[id - n + 1] = value;
    }
    return true;
  }

  private projectNormal(id: number, sign: number): void {
    const { n, normal, factor } = this;
    if (id < n) for (let c = 0; c < n; c++) normal[c] = factor.entries[c * n + id];
    else factor.project(this.slopes, (id - n + 1) * n, normal);
    if (sign < 0) for (let c = 0; c < n; c++) normal[c] = -normal[c];
  }

  /** The squared length of the normal outside the active span, or 0 if its share is too small. */
  private freeLength(least: number): number {
    const { n, normal } = this;
    const { count } = this.active;
    let inside = 0;
    let outside = 0;
    for (let c = 0; c < count; c++) inside += normal[c] * normal[c];
    for (let c = count; c < n; c++) outside += normal[c] * normal[c];
    return outside > least * least * inside ? outside : 0;
  }

  /** The b of normal' d >= b. */
  private target(id: number, sign: number): number {
    if (id >= this.n) return -sign * this.values[id - this.n + 1];
    return sign > 0 ? this.lower[id] : -this.upper[id];
  }

  private isEquality(id: number): boolean {
    return id >= this.n && id < this.n + this.equalities;
  }
}
