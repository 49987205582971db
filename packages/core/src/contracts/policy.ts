import type { Random } from '@maintopt/numerics';
import type { z } from 'zod';
import type { InputIssue } from '../input/input-error';
import type { Goal } from '../problem/goal';
import type { Point, SpaceDefinition } from '../space/variables';
import type { ChartData } from './chart-data';
import type { Course, DatedStep } from './course';
import type { History } from './history';
import type { Lifetimes } from './lifetime';
import type { Metrics, Outcome } from './metric';

/** A way of maintaining an asset. Errors, `init` and the JSON Schema all come from its schemas. */
export interface Policy<Parameters = unknown, Plan = unknown, O extends Outcome = Outcome> {
  readonly id: string;
  /** One line for `maintopt list`. */
  readonly summary: string;
  /** Strict objects, every key described. `prepare` must work for all that it accepts. */
  parameters(lifetimes: Lifetimes): z.ZodType<Parameters>;
  /** A plan as people write it, in plain JSON. Null means never. */
  readonly plan: z.ZodType<Plan>;
  /** What `plan` cannot check without the parameters. Paths start inside the plan. */
  checkPlan?(plan: Plan, parameters: Parameters): InputIssue[];
  /** The first is minimised unless the problem names another objective. */
  readonly metrics: MetricsOf<O> | { of(parameters: Parameters): MetricsOf<O> }['of'];
  /** A small, valid problem: what `maintopt init` writes. */
  readonly example: {
    readonly units?: { readonly time?: string; readonly cost?: string };
    readonly parameters: object;
    readonly plan: NoInfer<Plan>;
  };
  /** The narrower forms of the policy that `maintopt compare` sets side by side. */
  variants?(parameters: Parameters): { readonly name: string; readonly parameters: Parameters }[];
  /** Builds, once for a problem, whatever depends on the parameters alone. */
  prepare(parameters: Parameters, lifetimes: Lifetimes): PolicyModel<Plan, O>;
}

/**
 * A policy applied to one asset. An outcome that it returns is read before the next call, so it
 * may return the same object every time.
 */
export interface PolicyModel<Plan = unknown, O extends Outcome = Outcome> {
  readonly space: SpaceDefinition;
  /** The plan that does nothing until a failure: what savings are measured against. */
  readonly runToFailure: Plan;
  /** A new plan, without rounding, that shares nothing with the point. */
  toPlan(point: Point): Plan;
  /** The inverse of `toPlan`; undefined if the variables cannot express the plan. */
  toPoint(plan: Plan): Point | undefined;
  /** One history under any valid plan, with all its chance taken from `random`. */
  simulate(plan: Plan, random: Random): O;
  /** The expected outcome of `simulate`, by formula, smooth in the plan's times. */
  exact?(plan: Plan): O;
  /** `exact(toPlan(point))`, for a model so fast that building the plan would slow it. */
  exactAt?(point: Point): O;
  /** Sets each real of `slopes` to the derivative by it of the amounts' weighted sum. */
  gradientAt?(point: Point, weights: Partial<O>, slopes: Point): void;
  /** The history that `simulate` runs with the same stream, event by event. */
  history?(plan: Plan, random: Random): History;
  /** The plan as instructions, in the order in which they fall due. */
  describe?(plan: Plan): Instruction[];
  /** What a report draws of the plan, beside the charts that every policy gets. */
  chartData?(plan: Plan): ChartData;
  /** Why the best plan looks as it does, where that is known: "the hazard falls with age". */
  explain?(plan: Plan, goal: Goal): string[];

  // What a fleet uses.
  /** The span over which the metrics are totals, if they are. */
  readonly horizon?: number;
  /** The rate at which the cost metric is discounted, if it is. */
  readonly discountRate?: number;
  /** A few points, none on a bound, among which the best must be; undefined if it takes a search. */
  shortlist?(goal: Goal): Point[] | undefined;
  /** The plan's dated steps, if `describe` gives some in words. Of two at one age, the first counts. */
  steps?(plan: Plan): DatedStep[];
  /** A cycle by the unit's age, from which to forecast for units that are no longer new. */
  course?(plan: Plan): Course;
}

type MetricsOf<O> = Metrics<NoInfer<keyof O & string>>;

export interface Instruction {
  /** An age, or a condition in words. */
  readonly when: number | string;
  readonly action: string;
  readonly who?: string;
}

/** Gives a policy its types. */
export function definePolicy<Parameters, Plan, O extends Outcome>(
  policy: Policy<Parameters, Plan, O>,
): Policy<Parameters, Plan, O> {
  return policy;
}
