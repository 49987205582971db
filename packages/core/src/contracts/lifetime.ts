import type { Random } from '@maintopt/numerics';
import type { z } from 'zod';

/**
 * The distribution of a time that is never negative.
 *
 * An implementer guarantees relative accuracy in both tails (`cdf` near 0 and `survival` far out:
 * never one minus the other), a finite mean, and no NaN for any time from 0 to Infinity.
 */
export interface LifetimeModel {
  readonly mean: number;
  /** P(X > t). */
  survival(t: number): number;
  /** P(X <= t). */
  cdf(t: number): number;
  /** The density, `atoms` left out. It may be infinite at 0, and is smooth everywhere else. */
  density(t: number): number;
  /** Density over survival, also where both have underflowed. */
  hazard(t: number): number;
  /** The least t with cdf(t) >= p. */
  quantile(p: number): number;
  /** The least t with survival(t) <= q: the quantile for the far tail. */
  inverseSurvival(q: number): number;
  /** One draw, from `random` alone. */
  sample(random: Random): number;
  /** The times that have a probability of their own, in increasing order. */
  readonly atoms?: readonly { readonly time: number; readonly probability: number }[];
  /** The rate, if the distribution is exponential. Policies then use faster formulas. */
  readonly constantHazard?: number;
}

/** A lifetime as a problem file gives it, such as `{ type: 'weibull', scale: 3, shape: 2.5 }`. */
export interface LifetimeSpec {
  readonly type: string;
  readonly [parameter: string]: unknown;
}

/** Every lifetime that an application knows, as policies and mixtures see them. */
export interface Lifetimes {
  /** Accepts the spec of any of them. */
  readonly schema: z.ZodType<LifetimeSpec>;
  /** As `schema`, with further keys beside the lifetime's own: a mixture's `weight`. */
  schemaWith<Shape extends z.ZodRawShape>(
    shape: Shape,
  ): z.ZodType<LifetimeSpec & z.output<z.ZodObject<Shape>>>;
  /** The model of a spec that `schema` has accepted. Equal specs may get the same object. */
  create(spec: LifetimeSpec): LifetimeModel;
}

/** A kind of lifetime, which users name by its `id` in a spec's `type`. */
export interface LifetimeFamily<Schema extends z.ZodObject = z.ZodObject> {
  readonly id: string;
  /** One line for `maintopt list`. */
  readonly summary: string;
  /** A strict object of the keys beside `type`. `create` must work for all that it accepts. */
  parameters(lifetimes: Lifetimes): Schema;
  create(parameters: z.output<Schema>, lifetimes: Lifetimes): LifetimeModel;
}

/** Gives a lifetime family its types. */
export function defineLifetime<Schema extends z.ZodObject>(
  family: LifetimeFamily<Schema>,
): LifetimeFamily<Schema> {
  return family;
}
