import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import { logGamma, type Random } from '@maintopt/numerics';
import { z } from 'zod';
import { Exponential } from './exponential';
import { between, time } from './limits';

export const weibull = defineLifetime({
  id: 'weibull',
  summary: 'A hazard that is a power of age: wear-out, or early failures.',
  parameters: () =>
    z.strictObject({
      scale: time('The characteristic life: 63.2 % of times are shorter.'),
      shape: between(0.02, 1e4).describe('Above 1 the hazard rises with age; below 1 it falls.'),
    }),
  create: ({ scale, shape }) =>
    shape === 1 ? new Exponential(1 / scale, scale) : new Weibull(scale, shape),
});

class Weibull implements LifetimeModel {
  readonly mean: number;

  constructor(
    private readonly scale: number,
    private readonly shape: number,
  ) {
    this.mean = scale * Math.exp(logGamma(1 + 1 / shape));
  }

  survival(t: number): number {
    return t <= 0 ? 1 : Math.exp(-((t / this.scale) ** this.shape));
  }

  cdf(t: number): number {
    return t <= 0 ? 0 : -Math.expm1(-((t / this.scale) ** this.shape));
  }

  density(t: number): number {
    const hazard = this.hazard(t);
    // The cumulative hazard is hazard t / shape, which saves a second power.
    const cumulative = (hazard * t) / this.shape;
    if (cumulative < Infinity) return hazard * Math.exp(-cumulative);
    return t < this.scale ? hazard : 0;
  }

  hazard(t: number): number {
    return t < 0 ? 0 : (this.shape / this.scale) * (t / this.scale) ** (this.shape - 1);
  }

  quantile(p: number): number {
    return this.scale * (-Math.log1p(-p)) ** (1 / this.shape);
  }

  inverseSurvival(q: number): number {
    return this.scale * Math.abs(Math.log(q)) ** (1 / this.shape);
  }

  sample(random: Random): number {
    // Quicker than a power, for a few bits that a draw does not need.
    return this.scale * Math.exp(Math.log(-Math.log(random.uniform())) / this.shape);
  }
}
