import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import {
  normalDensity,
  normalHazard,
  normalInverseSurvival,
  normalSurvival,
  type Random,
} from '@maintopt/numerics';
import { z } from 'zod';
import { between } from './limits';

export const lognormal = defineLifetime({
  id: 'lognormal',
  summary: 'A time whose logarithm is normal: the hazard rises, then falls.',
  parameters: () =>
    z.strictObject({
      mu: between(-69, 69)
        .meta({ unit: 'log(time)' })
        .describe('The mean of the natural log of the time: log of the median.'),
      sigma: between(1e-4, 10).describe('The standard deviation of the natural log of the time.'),
    }),
  create: ({ mu, sigma }) => new Lognormal(Math.exp(mu), sigma),
});

class Lognormal implements LifetimeModel {
  readonly mean: number;

  constructor(
    private readonly median: number,
    private readonly sigma: number,
  ) {
    this.mean = median * Math.exp((sigma * sigma) / 2);
  }

  survival(t: number): number {
    return t <= 0 ? 1 : normalSurvival(this.score(t));
  }

  cdf(t: number): number {
    return t <= 0 ? 0 : normalSurvival(-this.score(t));
  }

  density(t: number): number {
    return t <= 0 ? 0 : normalDensity(this.score(t)) / t / this.sigma;
  }

  hazard(t: number): number {
    return t <= 0 || t / this.median === Infinity
      ? 0
      : normalHazard(this.score(t)) / t / this.sigma;
  }

  quantile(p: number): number {
    return this.median * Math.exp(-this.sigma * normalInverseSurvival(p));
  }

  inverseSurvival(q: number): number {
    return this.median * Math.exp(this.sigma * normalInverseSurvival(q));
  }

  sample(random: Random): number {
    return this.median * Math.exp(this.sigma * random.normal());
  }

  /** Divides first: log t - mu would lose digits in a large unit. */
  private score(t: number): number {
    return Math.log(t / this.median) / this.sigma;
  }
}
