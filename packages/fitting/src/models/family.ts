import type { LifetimeSpec } from '@maintopt/core';
import { findRoot } from '@maintopt/numerics';

/** A lifetime in log space, where no record underflows. Ages are positive, and come with their log. */
export interface Curve {
  logDensity(age: number, logAge: number): number;
  /** With relative accuracy near 0 too. */
  logSurvival(age: number, logAge: number): number;
  logMean(): number;
}

/** What the search moves: the log of a parameter, or the log-odds of a weight. */
export interface Coordinate {
  /** The parameters that it sets, as dotted paths in the model. */
  readonly paths: readonly string[];
  readonly limits: readonly [number, number];
  /** Whether it is the log of a time. Adding to all of these stretches the lifetime. */
  readonly isTime: boolean;
}

export type Point = readonly number[];

export interface Family {
  readonly coordinates: readonly Coordinate[];
  curve(point: Point): Curve;
  spec(point: Point): LifetimeSpec;
  /** The inverse of `spec`. */
  point(spec: LifetimeSpec): Point;
  /** A member that is roughly the Weibull of this scale and shape. */
  like(logScale: number, shape: number): Point;
  /** Why a problem file would refuse this member, though it is within the limits. */
  refusal?(point: Point): string | undefined;
  /** What it means that the likelihood levels off here, without a maximum. */
  plateau?(point: Point): string | undefined;
}

/** Wider than any quantile that the limits allow, and within a double's range. */
const LOG_AGES = 600;

/** The log of the age by which this share has failed. */
export function logQuantile(curve: Curve, share: number): number {
  const target = Math.log(-Math.log1p(-share));
  const excess = (logAge: number) =>
    Math.log(-curve.logSurvival(Math.exp(logAge), logAge)) - target;
  if (!(excess(-LOG_AGES) < 0 && excess(LOG_AGES) > 0)) return NaN;
  return findRoot(excess, -LOG_AGES, LOG_AGES);
}

/** log(e^a + e^b). */
export function logSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
}
