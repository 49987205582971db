import type { Steps } from '../run/steps';

/** Minimise a smooth function of reals within bounds, subject to equalities and inequalities. */
export interface SmoothProblem {
  /** May break the bounds and the constraints. */
  readonly start: ArrayLike<number>;
  /** Bounds may be infinite, and a lower bound may equal its upper. */
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
  /** For each variable, a change that matters. Without it, the optimiser finds its own. */
  readonly scale?: ArrayLike<number>;
  /** How many constraints must be 0. They come first. */
  readonly equalities: number;
  /** How many constraints must be at least 0. */
  readonly inequalities: number;
  /** Returns the objective and writes the constraints. NaN or Infinity means: not here. */
  evaluate(x: Float64Array, constraints: Float64Array): number;
  /** Writes the objective's gradient and one row for each constraint. Default: finite differences. */
  gradient?(x: Float64Array, objective: Float64Array, constraints: readonly Float64Array[]): void;
}

export interface LocalSettings {
  /** Stop when the objective can fall by no more than this share of its size. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** False: the caller wants a good point cheaply, and will not rely on the status. */
  readonly verify?: boolean;
}

export interface LocalResult {
  readonly x: Float64Array;
  readonly objective: number;
  /** `converged` only at a feasible, finite point where no step promises a gain. */
  readonly status: 'converged' | 'stalled' | 'infeasible' | 'iterations';
  readonly iterations: number;
}

/**
 * What global solvers get injected to tune the reals of a point. An implementer never evaluates
 * outside the bounds, yields once an iteration, and lets whatever `evaluate` throws pass.
 */
export interface LocalOptimizer {
  minimize(problem: SmoothProblem, settings?: LocalSettings): Steps<LocalResult>;
}
