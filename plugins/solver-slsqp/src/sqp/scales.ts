import { CENTRAL, type Derivatives } from './derivatives';
import type { Sampler } from './sampler';

/** A constraint holds if it is broken by no more than this share of its scale. */
export const FEASIBLE = 1e-9;
/** A violation below this share is rounding. */
export const EXACT = 1e-14;
/** A first or second difference is clear when it is so many times the rounding error. */
const CLEAR_SLOPE = 1e8;
const CLEAR_CURVATURE = 1e3;
const MAX_ROUNDS = 7;

/**
 * Finds the scales of variables and constraints from the functions themselves. A variable's scale
 * follows from its difference step, which is widened until the differences stand clear of rounding
 * and narrowed until a parabola fits. Each test compares a function with itself, so units cancel.
 */
export class Scales {
  /** Each variable's size at the start. */
  readonly typical: Float64Array;
  /** For each constraint, its change over a typical move. */
  readonly constraint: Float64Array;
  /** For each function, the sum of the sizes of its Taylor terms about 0. */
  private readonly magnitude: Float64Array;
  /** The farthest that the constraints suggest each variable will move. */
  private readonly leash: Float64Array;
  /** For each constraint, its change when every variable moves by its reach at the start. */
  readonly ranges: Float64Array;

  constructor(
    private readonly sampler: Sampler,
    private readonly derivatives: Derivatives,
  ) {
    this.typical = new Float64Array(sampler.n);
    this.constraint = new Float64Array(sampler.m + 1);
    this.leash = new Float64Array(sampler.n);
    this.ranges = new Float64Array(sampler.m + 1);
    this.magnitude = new Float64Array(sampler.m + 1);
  }

  /** Guesses each variable's scale from the start, then surveys. */
  begin(): void {
    const { sampler, derivatives, typical } = this;
    const { n, x, lower, upper, scale } = sampler;
    derivatives.fineness = 1;
    for (let i = 0; i < n; i++) {
      const guess = scale[i] < Infinity ? scale[i] : Math.abs(x[i]) || 1;
      typical[i] = Math.min(guess, upper[i] - lower[i]);
      derivatives.setStep(i, CENTRAL * typical[i]);
    }
    this.survey();
    for (let k = 1; k <= sampler.m; k++) this.ranges[k] = this.range(k);
    let rescaled = false;
    for (let i = 0; i < n && sampler.m > 0; i++) rescaled = this.matchPartners(i) || rescaled;
    if (rescaled) this.survey();
    for (let i = 0; i < n; i++) typical[i] = Math.min(typical[i], this.reach(i));
  }

  /** Measures slopes and curvatures at the current point, with steps fitted to it. */
  survey(): void {
    const { derivatives } = this;
    const { n } = this.sampler;
    for (let i = 0; i < n; i++) derivatives.measure(i);
    this.measureMagnitudes();
    let objectiveSeen = false;
    for (let i = 0; i < n; i++) objectiveSeen ||= this.isClear(0, i);
    for (let i = 0; i < n; i++) this.fitStep(i, objectiveSeen);
    for (let i = 0; i < n; i++) this.leash[i] = Math.max(this.typical[i], this.leastExtent(i));
    derivatives.takeGradient();
    derivatives.estimateNoise();
    this.measureConstraints();
  }

  /** How far variable i may be expected to move. */
  reach(i: number): number {
    const { x, lower, upper } = this.sampler;
    const step = this.derivatives.step(i);
    const implied = step / (CENTRAL * this.derivatives.fineness);
    return Math.min(
      implied,
      Math.max(this.leash[i], Math.abs(x[i]), 10 * step),
      upper[i] - lower[i],
    );
  }

  /** Variable i's size, which stays above 0 when its value does not. */
  private size(i: number): number {
    return Math.max(Math.abs(this.sampler.x[i]), Math.min(this.typical[i], this.reach(i)));
  }

  measureConstraints(): void {
    const { n, m } = this.sampler;
    if (m === 0) return;
    const { slopes, curvatures } = this.derivatives;
    this.constraint.fill(0);
    for (let i = 0; i < n; i++) {
      const size = this.size(i);
      const span = Math.min(size, this.reach(i));
      for (let k = 1; k <= m; k++) {
        const slope =
          Math.abs(slopes[k * n + i]) + Math.abs(curvatures[k * n + i]) * CENTRAL * span;
        this.constraint[k] += slope * Math.max(span, CENTRAL * size);
      }
    }
  }

  private range(k: number): number {
    const { n } = this.sampler;
    const { slopes, curvatures } = this.derivatives;
    let range = 0;
    for (let i = 0; i < n; i++) {
      const reach = this.reach(i);
      range += (Math.abs(slopes[k * n + i]) + Math.abs(curvatures[k * n + i]) * reach) * reach;
    }
    return range;
  }

  /** The greatest violation, as a share of its constraint's scale. */
  violation(values = this.sampler.values): number {
    const { sampler } = this;
    let worst = 0;
    for (let k = 1; k <= sampler.m; k++) {
      const broken = sampler.violation(k, values[k]);
      if (broken === 0) continue;
      const scale = this.constraint[k];
      worst = Math.max(worst, scale < Infinity ? broken / scale : Infinity);
    }
    return worst;
  }

  private measureMagnitudes(): void {
    const { n, m, x } = this.sampler;
    const { curvatures, noise } = this.derivatives;
    this.derivatives.estimateNoise();
    for (let k = 0; k <= m; k++) {
      let sum = noise[k] / Number.EPSILON;
      for (let i = 0; i < n; i++) sum += Math.abs(curvatures[k * n + i]) * x[i] * x[i];
      this.magnitude[k] = sum;
    }
  }

  /** Searches by factors, and by bisection once a short and a long step are both known. */
  private fitStep(i: number, objectiveSeen: boolean): void {
    const { derivatives } = this;
    // Where to return if wider steps show nothing new, and so say nothing about the scale.
    let fallback = derivatives.step(i);
    let constraintSeen = false;
    let short = 0;
    let long = Infinity;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const step = derivatives.step(i);
      if (!constraintSeen && this.isInConstraints(i)) {
        constraintSeen = true;
        fallback = step;
      }
      let next: number;
      if (this.isTooLong(i)) {
        long = step;
        next = Math.max(short > 0 ? Math.sqrt(short * long) : step / 100, derivatives.leastStep(i));
      } else {
        short = step;
        next = Math.min(this.widened(i, objectiveSeen), Math.sqrt(short * long));
      }
      if (next > step / 2 && next < step * 2) break;
      derivatives.setStep(i, next);
      derivatives.measure(i);
    }
    if (derivatives.step(i) <= fallback || !this.isFlat(0, i)) return;
    derivatives.setStep(i, fallback);
    if (!this.isDead(i)) derivatives.measure(i);
  }

  /** A wider step if this one is lost in rounding, else the same. */
  private widened(i: number, objectiveSeen: boolean): number {
    const { lower, upper, scale } = this.sampler;
    const step = this.derivatives.step(i);
    if (this.isClear(0, i) || this.derivatives.wall[i] !== 0) return step;
    const width = upper[i] - lower[i];
    const flat = this.isFlat(0, i);
    if (flat && objectiveSeen && this.isInConstraints(i)) return step;
    const limit = Math.min(
      width / 4,
      scale[i],
      (objectiveSeen ? 1e-3 : 1e-2) * this.leastRadius(i),
    );
    const wider = flat ? Math.max(1000 * step, CENTRAL * Math.min(1, width)) : 30 * step;
    return Math.max(step, Math.min(wider, limit));
  }

  /** A variable that only constraints see gets a scale at which it can offset the others in them. */
  private matchPartners(i: number): boolean {
    const { m, lower, upper, scale } = this.sampler;
    if (scale[i] < Infinity || !this.isFlat(0, i) || this.isDead(i)) return false;
    let span = upper[i] - lower[i];
    for (let k = 1; k <= m; k++) {
      if (!this.isFlat(k, i)) span = Math.min(span, this.extent(k, i, this.ranges[k]));
    }
    const modest = span / 100;
    if (!(modest > 10 * this.reach(i) && modest < Infinity)) return false;
    this.typical[i] = this.leash[i] = modest;
    this.derivatives.setStep(i, CENTRAL * modest);
    return true;
  }

  /** The least move of variable i that changes a constraint by its own magnitude, or Infinity. */
  private leastExtent(i: number): number {
    let least = Infinity;
    for (let k = 1; k <= this.sampler.m; k++) {
      const size = this.magnitude[k];
      if (size > 0 && this.isClear(k, i)) least = Math.min(least, this.extent(k, i, size));
    }
    return least;
  }

  /** The least move of variable i over which a constraint is far from linear, or Infinity. */
  private leastRadius(i: number): number {
    const { n, m } = this.sampler;
    const { slopes, curvatures } = this.derivatives;
    let least = Infinity;
    for (let k = 1; k <= m; k++) {
      const curvature = Math.abs(curvatures[k * n + i]);
      if (curvature === 0) continue;
      const turn = Math.abs(slopes[k * n + i]) / curvature;
      least = Math.min(least, Math.max(turn, Math.sqrt(this.magnitude[k] / curvature)));
    }
    return least;
  }

  /** The move of variable i that changes function k by `size`. */
  private extent(k: number, i: number, size: number): number {
    const at = k * this.sampler.n + i;
    const { slopes, curvatures } = this.derivatives;

    return Math.min(size / Math.abs(slopes[at]), Math.sqrt(size / Math.abs(curvatures[at])));
  }

  private isClear(k: number, i: number): boolean {
    const { slopes, curvatures, noise } = this.derivatives;
    const at = k * this.sampler.n + i;
    const step = this.derivatives.step(i);
    return (
      Math.abs(slopes[at]) * step > CLEAR_SLOPE * noise[k] ||
      Math.abs(curvatures[at]) * step * step > CLEAR_CURVATURE * noise[k]
    );
  }

  private isTooLong(i: number): boolean {
    const { n, m } = this.sampler;
    const { slopes, curvatures, wall } = this.derivatives;
    const step = this.derivatives.step(i);
    if (wall[i] !== 0 && this.isDead(i)) return true;
    for (let k = 0; k <= m; k++) {
      // A constraint must not hold the step below what the objective needs to be seen at all.
      if (k > 0 && !this.isFlat(0, i) && !this.isClear(0, i)) break;
      const first = Math.abs(slopes[k * n + i]) * step;
      const second = Math.abs(curvatures[k * n + i]) * step * step;
      // A function that is 0 and level here looks the same at every step, so it has no say.
      if (this.magnitude[k] === 0 && first === 0) continue;
      if (!(second <= 1e-7 * this.magnitude[k] + 1e-2 * first)) return true;
    }
    return false;
  }

  private isInConstraints(i: number): boolean {
    for (let k = 1; k <= this.sampler.m; k++) if (this.isClear(k, i)) return true;
    return false;
  }

  private isFlat(k: number, i: number): boolean {
    const at = k * this.sampler.n + i;
    return this.derivatives.slopes[at] === 0 && this.derivatives.curvatures[at] === 0;
  }

  private isDead(i: number): boolean {
    for (let k = 0; k <= this.sampler.m; k++) if (!this.isFlat(k, i)) return false;
    return true;
  }
}
