import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import { type Random, scaledExponentialIntegral } from '@maintopt/numerics';
import { z } from 'zod';
import { between, LARGEST, SMALLEST, time } from './limits';

export const gompertz = defineLifetime({
  id: 'gompertz',
  summary: 'A hazard that grows exponentially with age.',
  parameters: () =>
    z.strictObject({
      shape: between(SMALLEST, LARGEST).describe('The hazard at age 0, times the scale.'),
      scale: time('The time in which the hazard grows by a factor of e.'),
    }),
  create: ({ shape, scale }) => new Gompertz(shape, scale),
});

class Gompertz implements LifetimeModel {
  readonly mean: number;

  constructor(
    private readonly shape: number,
    private readonly scale: number,
  ) {
    this.mean = scale * scaledExponentialIntegral(shape);
  }

  survival(t: number): number {
    return t <= 0 ? 1 : Math.exp(-this.shape * Math.expm1(t / this.scale));
  }

  cdf(t: number): number {
    return t <= 0 ? 0 : -Math.expm1(-this.shape * Math.expm1(t / this.scale));
  }

  density(t: number): number {
    const survival = this.survival(t);
    return survival === 0 ? 0 : this.hazard(t) * survival;
  }

  hazard(t: number): number {
    return t < 0 ? 0 : (this.shape / this.scale) * Math.exp(t / this.scale);
  }

  quantile(p: number): number {
    return this.scale * Math.log1p(-Math.log1p(-p) / this.shape);
  }

  inverseSurvival(q: number): number {
    return this.scale * Math.log1p(Math.abs(Math.log(q)) / this.shape);
  }

  sample(random: Random): number {
    return this.inverseSurvival(random.uniform());
  }
}
