import type { Random } from '@maintopt/numerics';
import type { Point } from '../space/variables';
import type { Metric } from './metric';
import type { PolicyModel } from './policy';

/** Turns plans into metrics. */
export interface Evaluator {
  readonly id: string;
  /** One line for `maintopt list`. */
  readonly summary: string;
  /** Its estimates carry a `sample`, and vary with the seed. */
  readonly noisy: boolean;
  /** Why it cannot evaluate this model, if so. */
  refuses?(model: PolicyModel, metrics: readonly Metric[]): string | undefined;
  /** All plans given to one estimator must meet the same random numbers, taken from `random`. */
  open(model: PolicyModel, metrics: readonly Metric[], random: Random): Estimator;
}

/** An estimate without a `sample` is valid only until the next call. */
export interface Estimator {
  ofPlan(plan: unknown): Estimate;
  ofPoint(point: Point): Estimate;
  /** Sets each real of `slopes` to the derivative of a metric by it. */
  gradient?(point: Point, metric: number, slopes: Point): void;
}

/** A plan's metrics, by their index in the list given to `open`. */
export interface Estimate {
  value(metric: number): number;
  readonly sample?: Sample;
}

/** The histories behind a simulated estimate. It starts empty. */
export interface Sample {
  readonly size: number;
  /** Simulates until there are `size` histories. The steps taken to get there make no difference. */
  growTo(size: number): void;
  /** Infinity where the histories are too few to tell. */
  standardError(metric: number): number;
  /** The values within about `errors` standard errors, allowing for events not yet seen. */
  interval(metric: number, errors: number): Interval;
  /**
   * The metric, to first order, by each of up to 32 sections of the histories. The sections are
   * independent, and the same for every plan: their differences give a paired standard error.
   */
  sections(metric: number): Float64Array;
}

export type Interval = readonly [low: number, high: number];
