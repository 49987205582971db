import { clamp, type Sampler } from './sampler';

/** A central difference steps this share of a variable's scale: about the cube root of rounding. */
export const CENTRAL = 1e-5;
/** A forward difference steps at least this share of the central step. */
const FORWARD = 1e-3;

/** Slopes and diagonal curvatures of every function at the current point, a row a function. */
export class Derivatives {
  readonly slopes: Float64Array;
  /** As of the last call of `measure`. */
  readonly curvatures: Float64Array;
  /** The rounding error to expect in each function's value. */
  readonly noise: Float64Array;
  /** The step behind each variable's latest slopes; Infinity if they are the caller's. */
  readonly lastStep: Float64Array;
  /** 1 or -1 where the functions are undefined just above or below a variable, else 0. */
  readonly wall: Int8Array;
  /** Lowers the least step, for functions that turn within a tiny share of a variable's value. */
  fineness = 1;
  private readonly steps: Float64Array;
  private readonly near: Float64Array;
  private readonly far: Float64Array;

  constructor(private readonly sampler: Sampler) {
    const { n, m } = sampler;
    this.slopes = new Float64Array((m + 1) * n);
    this.curvatures = new Float64Array((m + 1) * n);
    this.noise = new Float64Array(m + 1);
    this.lastStep = new Float64Array(n);
    this.wall = new Int8Array(n);
    this.steps = new Float64Array(n);
    this.near = new Float64Array(m + 1);
    this.far = new Float64Array(m + 1);
  }

  /** The central step of variable i. */
  step(i: number): number {
    const { lower, upper } = this.sampler;
    return Math.min(Math.max(this.steps[i], this.leastStep(i)), (upper[i] - lower[i]) / 4);
  }

  setStep(i: number, step: number): void {
    this.steps[i] = step;
  }

  leastStep(i: number): number {
    const { x, lower, upper, scale } = this.sampler;
    const size = Math.abs(x[i]);
    const share = CENTRAL * this.fineness * Math.min(size, scale[i], upper[i] - lower[i]);
    return Math.max(share, 1e-12 * size, 1e-140);
  }

  /** Slopes and curvatures along variable i, from a parabola through three points. */
  measure(i: number): void {
    const { near, far } = this;
    const step = this.step(i);
    this.wall[i] = 0;
    this.lastStep[i] = step;
    let a = this.probe(i, step, near);
    let b = this.probe(i, -step, far);
    if (a === 0 && b !== 0) a = this.probe(i, -2 * step, near);
    else if (b === 0 && a !== 0) b = this.probe(i, 2 * step, far);
    if (a === 0 && b === 0) a = this.probeFartherBound(i, step);
    if (a !== 0 && b !== 0 && a !== b) return this.fitParabola(i, a, b);
    this.fitLine(i, a || b, a !== 0 ? near : far);
    for (let k = 0; k < near.length; k++) this.curvatures[k * this.sampler.n + i] = 0;
  }

  /** Takes the caller's slopes, if there are any and they are finite. */
  takeGradient(): boolean {
    if (!this.sampler.hasGradient || !this.sampler.gradient(this.slopes)) return false;
    this.lastStep.fill(Infinity);
    return true;
  }

  /** New slopes after a move. `stiffness` is the curvature that the model gives each variable. */
  update(central: boolean, stiffness: Float64Array): void {
    if (!this.takeGradient()) {
      for (let i = 0; i < this.sampler.n; i++) {
        if (central) this.measure(i);
        else this.forward(i, stiffness[i]);
      }
    }
    this.estimateNoise();
  }

  /** Rounding of the value itself, and of each variable as it passes into the value. */
  estimateNoise(): void {
    const { n, m, x, values } = this.sampler;
    for (let k = 0; k <= m; k++) {
      let size = Math.abs(values[k]);
      for (let i = 0; i < n; i++) size += Math.abs(this.slopes[k * n + i] * x[i]);
      this.noise[k] = Number.EPSILON * size;
    }
  }

  /** The step 2 sqrt(noise / curvature) balances rounding against truncation. */
  private forward(i: number, curvature: number): void {
    const central = this.step(i);
    const step = clamp(2 * Math.sqrt(this.noise[0] / curvature), FORWARD * central, central);
    const offset = this.probe(i, step, this.near) || this.probe(i, -step, this.near);
    if (offset === 0) return this.measure(i);
    this.lastStep[i] = step;
    this.fitLine(i, offset, this.near);
  }

  /** Samples with variable i moved. Returns the exact move, or 0 if there is no value there. */
  private probe(i: number, offset: number, values: Float64Array): number {
    const { sampler } = this;
    const { x } = sampler;
    const origin = x[i];
    const moved = origin + offset;
    if (!(moved >= sampler.lower[i] && moved <= sampler.upper[i]) || moved === origin) return 0;
    x[i] = moved;
    const finite = sampler.sample(x, values);
    x[i] = origin;
    if (finite) return moved - origin;
    this.wall[i] = offset > 0 ? 1 : -1;
    return 0;
  }

  /** For bounds so close that a quarter of their gap is lost in rounding. */
  private probeFartherBound(i: number, step: number): number {
    const { x, lower, upper } = this.sampler;
    if (upper[i] - lower[i] > 4 * step) return 0;
    const bound = upper[i] - x[i] > x[i] - lower[i] ? upper[i] : lower[i];
    return this.probe(i, bound - x[i], this.near);
  }

  private fitLine(i: number, offset: number, sampled: Float64Array): void {
    const { n, m, values } = this.sampler;
    for (let k = 0; k <= m; k++) {
      this.slopes[k * n + i] = offset === 0 ? 0 : (sampled[k] - values[k]) / offset;
    }
  }

  private fitParabola(i: number, a: number, b: number): void {
    const { n, m, values } = this.sampler;
    for (let k = 0; k <= m; k++) {
      const toNear = (this.near[k] - values[k]) / a;
      const toFar = (this.far[k] - values[k]) / b;
      this.slopes[k * n + i] = (toNear * b - toFar * a) / (b - a);
      this.curvatures[k * n + i] = (2 * (toFar - toNear)) / (b - a);
    }
  }
}
