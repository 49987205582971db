import type { Interval } from '../contracts/evaluator';
import type { Instruction } from '../contracts/policy';
import type { Constraint, Objective } from '../problem/goal';
import type { Units } from '../problem/problem';

export type Status = 'converged' | 'budget' | 'cancelled' | 'infeasible' | 'stalled';

/** A plan and its figures. A metric may be Infinity, which JSON writes as null, but never NaN. */
export interface Appraisal<Plan = unknown> {
  readonly plan: Plan;
  readonly metrics: Readonly<Record<string, number>>;
  /** Only if simulated. */
  readonly standardErrors?: Readonly<Record<string, number>>;
  /** 95 % confidence intervals, from random numbers that played no part in choosing the plan. */
  readonly intervals?: Readonly<Record<string, Interval>>;
  readonly replications?: number;
}

/** A plan against which the result is measured. */
export interface Baseline<Plan = unknown> extends Appraisal<Plan> {
  /** How much better the result's objective is, as a share of this plan's; null if undefined. */
  readonly saving: number | null;
  /** If simulated, the saving's 95 % interval, from the same histories under both plans. */
  readonly savingInterval?: Interval;
  /** Whether this plan meets the constraints; if simulated, that it is not shown to miss one. */
  readonly feasible: boolean;
}

export interface ConstraintReport extends Constraint {
  readonly value: number;
  /** How far the value lies beyond the limit; 0 if the constraint is met. */
  readonly miss: number;
  /** If simulated, whether the value's whole 95 % interval lies on one side of the limit. */
  readonly confirmed?: boolean;
}

/** A plan that differs from the result's, and that the simulation could not tell from it. */
export interface RunnerUp<Plan = unknown> {
  readonly plan: Plan;
  /** How much worse its objective seemed, as a share of the result's. */
  readonly gap: number;
  /** The gap's 95 % interval, which reaches 0. */
  readonly gapInterval: Interval;
}

export interface Result<Plan = unknown> extends Appraisal<Plan> {
  readonly formatVersion: number;
  readonly policy: string;
  /** The solver that did the work; null for `evaluate`. */
  readonly solver: string | null;
  /** Present if another solver, such as `auto`, picked it. */
  readonly picked?: { readonly by: string; readonly reason: string };
  readonly evaluator: string;
  readonly seed: number;
  /** With `infeasible`, the plan is the nearest miss. A simulated miss must be `confirmed`. */
  readonly status: Status;
  readonly evaluations: number;
  /** From the checked problem to the result, preparation included. */
  readonly seconds: number;
  readonly units: Units;
  readonly objective: Objective;
  readonly constraints: readonly ConstraintReport[];
  readonly baselines: { readonly runToFailure: Baseline<Plan>; readonly current?: Baseline<Plan> };
  readonly instructions: readonly Instruction[];
  /** Why the plan looks as it does. */
  readonly notes: readonly string[];
  /** Reasons to doubt it. */
  readonly warnings: readonly string[];
  /** After a simulated search, the nearest first. A note names them too. */
  readonly runnersUp?: readonly RunnerUp<Plan>[];
  /** The best feasible plan found for each number of actions, such as inspections, if asked for. */
  readonly tradeOff?: readonly TradeOffPoint<Plan>[];
  /** Gains of the best objective, by the evaluation that made them. Empty for `evaluate`. */
  readonly trace: readonly { readonly evaluations: number; readonly objective: number }[];
}

export interface TradeOffPoint<Plan = unknown> {
  readonly actions: number;
  readonly objective: number;
  readonly plan: Plan;
}

export interface Comparison<Plan = unknown> {
  readonly formatVersion: number;
  readonly policy: string;
  readonly variants: readonly { readonly name: string; readonly result: Result<Plan> }[];
}

export interface ProgressEvent<Plan = unknown> {
  readonly type: 'progress';
  readonly solver: string;
  readonly evaluations: number;
  readonly seconds: number;
  /** From 0 to 1, and never falling: the furthest along of the solver and the budgets. */
  readonly fraction: number;
  readonly best: { readonly plan: Plan; readonly objective: number; readonly feasible: boolean };
}

export type RunEvent<Plan = unknown> =
  ProgressEvent<Plan> | { readonly type: 'result'; readonly result: Result<Plan> };
