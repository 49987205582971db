import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { z } from 'zod';
import { time } from './limits';

export const loglogistic = defineLifetime({
  id: 'loglogistic',
  summary: 'A hazard that rises, then falls, with a heavy tail.',
  parameters: () =>
    z.strictObject({
      scale: time('The median.'),
      shape: z
        .number()
        .gt(1, 'Must be above 1, or the mean is infinite.')
        .max(1e4)
        .describe('The larger, the narrower the spread. Above 1.'),
    }),
  create: ({ scale, shape }) => new Loglogistic(scale, shape),
});

class Loglogistic implements LifetimeModel {
  readonly mean: number;

  constructor(
    private readonly scale: number,
    private readonly shape: number,
  ) {
    // sin(pi / shape), from whichever of the two equal angles is the smaller.
    const sine = Math.sin((Math.PI * Math.min(1, shape - 1)) / shape);
    this.mean = (scale * Math.PI) / (shape * sine);
  }

  survival(t: number): number {
    return t <= 0 ? 1 : 1 / (1 + (t / this.scale) ** this.shape);
  }

  cdf(t: number): number {
    return t <= 0 ? 0 : 1 / (1 + (t / this.scale) ** -this.shape);
  }

  density(t: number): number {
    return this.hazard(t) * this.survival(t);
  }

  hazard(t: number): number {
    const { scale, shape } = this;
    if (t <= 0) return 0;
    if (t > scale) return (shape * this.cdf(t)) / t;
    const power = (t / scale) ** (shape - 1);
    return (shape * power) / (scale + power * t);
  }

  quantile(p: number): number {
    return this.scale * (p / (1 - p)) ** (1 / this.shape);
  }

  inverseSurvival(q: number): number {
    return this.scale * ((1 - q) / q) ** (1 / this.shape);
  }

  sample(random: Random): number {
    const p = random.uniform();
    return this.scale * Math.exp(Math.log(p / (1 - p)) / this.shape);
  }
}
