import type { Random } from '@maintopt/numerics';
import type { Observable } from 'rxjs';
import type { z } from 'zod';
import type { Goal } from '../problem/goal';
import type { DecisionSpace } from '../space/decision-space';
import type { Point } from '../space/variables';
import type { PolicyModel } from './policy';

/** Looks for the best point of a decision space. The run loop counts, limits and keeps the best. */
export interface Solver<Options = unknown> {
  readonly id: string;
  /** One line for `maintopt list`. */
  readonly summary: string;
  /** What it can do beyond reals, which may be "never". `integers` covers choices too. */
  readonly handles: readonly ('integers' | 'sequences' | 'constraints' | 'noise')[];
  /** The only policy that it solves, if it exploits one's structure. `auto` then prefers it. */
  readonly policy?: string;
  /** A strict object in which every key is optional or has a default. */
  readonly options?: z.ZodType<Options>;
  /** Why it cannot take this task, if so, beyond what `handles` and `policy` say. */
  refuses?(task: Task, options: Options): string | undefined;
  /**
   * Cold, and stops its work when unsubscribed: `fromSteps` makes such a stream from a generator.
   * It evaluates only points of the space, takes all chance from `search.random`, lets what
   * `search` throws pass, and gives a status last.
   */
  solve(search: Search, options: Options): Observable<SolverProgress>;
}

export interface SolverProgress {
  /** The share of its work that is done, if it knows. */
  readonly fraction?: number;
  /** `converged` if it finished its method; `stalled` if it could not. */
  readonly status?: SolverStatus;
  /** The solver to which it hands the work, and why. */
  readonly picked?: { readonly solver: string; readonly reason: string };
}

export type SolverStatus = 'converged' | 'stalled';

/** What is to be solved. */
export interface Task {
  readonly space: DecisionSpace;
  readonly goal: Goal;
  /** Scores are simulated: too rough for derivatives. */
  readonly noisy: boolean;
  /** For solvers that exploit one policy's structure. */
  readonly policy: string;
  readonly model: PolicyModel;
}

/** A task under way. */
export interface Search extends Task {
  readonly random: Random;
  /** The best point so far. There is always one: the run loop tries doing nothing first. */
  readonly best: Candidate;
  readonly evaluations: number;
  /** The run's budget; Infinity if it has none. */
  readonly maxEvaluations: number;
  /**
   * The result is the simplest point within this share of the best, so simpler points are worth
   * tuning for as long as they stay within it. Infinity if the whole trade-off is wanted.
   */
  readonly tolerance: number;
  /** Writes each constraint's margin, which is at least 0 where it is met, if asked to. */
  evaluate(point: Point, margins?: Float64Array): Score;
  /** The slopes of the objective, or of one constraint's margin, if the policy has formulas. */
  gradient?(point: Point, slopes: Point, constraint?: number): void;
}

/** Lower is better, for a maximised metric too. Compare scores with `isBetter`. */
export interface Score {
  readonly objective: number;
  /** 0 where all constraints are met, else the sum of their relative misses. */
  readonly violation: number;
}

export interface Candidate extends Score {
  readonly point: Point;
}

/** Feasible beats infeasible, a near miss beats a wide one, and then the objective decides. */
export function isBetter(a: Score, b: Score): boolean {
  return a.violation === b.violation ? a.objective < b.objective : a.violation < b.violation;
}

/** Gives a solver its types. */
export function defineSolver<Options>(solver: Solver<Options>): Solver<Options> {
  return solver;
}
