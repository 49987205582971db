import type { SmoothProblem } from '@maintopt/core';

export function clamp(value: number, lower: number, upper: number): number {
  return value < lower ? lower : value > upper ? upper : value;
}

/** As `target.set(source)`, which is slower for a few numbers. */
export function copy(source: Float64Array, target: Float64Array): void {
  for (let i = 0; i < source.length; i++) target[i] = source[i];
}

/**
 * The only door to the caller's functions: it hides fixed variables and holds every point within
 * the bounds. Function 0 is the objective, and functions 1 to m are the constraints.
 */
export class Sampler {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The caller's scale, or Infinity where there is none. */
  readonly scale: Float64Array;
  /** The current point, and each function's value there. */
  readonly x: Float64Array;
  readonly values: Float64Array;
  equalities = 0;
  hasGradient = false;
  private problem: SmoothProblem | undefined;
  private readonly free: Int32Array;
  private readonly start: Float64Array;
  private readonly point: Float64Array;
  private readonly constraints: Float64Array;
  private gradients: { objective: Float64Array; rows: Float64Array[] } | undefined;

  constructor(
    readonly variables: number,
    /** How many of the variables are free. */
    readonly n: number,
    readonly m: number,
  ) {
    this.lower = new Float64Array(n);
    this.upper = new Float64Array(n);
    this.scale = new Float64Array(n);
    this.x = new Float64Array(n);
    this.values = new Float64Array(m + 1);
    this.free = new Int32Array(n);
    this.start = new Float64Array(variables);
    this.point = new Float64Array(variables);
    this.constraints = new Float64Array(m);
  }

  open(problem: SmoothProblem): void {
    const { start, lower, upper, scale } = problem;
    this.problem = problem;
    this.equalities = problem.equalities;
    this.hasGradient = problem.gradient !== undefined;
    for (let variable = 0, i = 0; variable < this.variables; variable++) {
      this.start[variable] = clamp(start[variable], lower[variable], upper[variable]);
      if (lower[variable] === upper[variable]) continue;
      const size = scale ? scale[variable] : 0;
      this.free[i] = variable;
      this.lower[i] = Math.max(lower[variable], -Number.MAX_VALUE);
      this.upper[i] = Math.min(upper[variable], Number.MAX_VALUE);
      this.scale[i] = size > 0 ? size : Infinity;
      this.x[i++] = this.start[variable];
    }
  }

  /** Lets go of the caller's closures. */
  close(): void {
    this.problem = undefined;
  }

  /** Writes every function's value at x, and says whether all are finite. */
  sample(x: Float64Array, values: Float64Array): boolean {
    const { constraints, m } = this;
    values[0] = (this.problem as SmoothProblem).evaluate(this.expand(x, this.point), constraints);
    let finite = Number.isFinite(values[0]);
    for (let k = 0; k < m; k++) {
      values[k + 1] = constraints[k];
      finite &&= Number.isFinite(constraints[k]);
      constraints[k] = 0;
    }
    return finite;
  }

  /** Writes the caller's gradients at the current point, a row a function, if all are finite. */
  gradient(slopes: Float64Array): boolean {
    const { n, m, free } = this;
    const { objective, rows } = (this.gradients ??= this.allocateGradients());
    objective.fill(0);
    for (const row of rows) row.fill(0);
    this.problem?.gradient?.(this.expand(this.x, this.point), objective, rows);
    for (let k = 0; k <= m; k++) {
      const row = k === 0 ? objective : rows[k - 1];
      for (let i = 0; i < n; i++) if (!Number.isFinite(row[free[i]])) return false;
    }
    for (let k = 0; k <= m; k++) {
      const row = k === 0 ? objective : rows[k - 1];
      for (let i = 0; i < n; i++) slopes[k * n + i] = row[free[i]];
    }
    return true;
  }

  /** By how much `value` breaks constraint k. */
  violation(k: number, value: number): number {
    return k <= this.equalities ? Math.abs(value) : value < 0 ? -value : 0;
  }

  /** Writes x with the fixed variables put back. */
  expand(x: Float64Array, point: Float64Array): Float64Array {
    const { n, free, lower, upper } = this;
    if (n < this.variables) copy(this.start, point);
    for (let i = 0; i < n; i++) point[free[i]] = clamp(x[i], lower[i], upper[i]);
    return point;
  }

  private allocateGradients() {
    const row = () => new Float64Array(this.variables);
    return { objective: row(), rows: Array.from({ length: this.m }, row) };
  }
}
