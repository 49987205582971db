import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import {
  gammaLogKernel,
  type Random,
  scaledLowerGamma,
  scaledUpperGamma,
} from '@maintopt/numerics';
import { z } from 'zod';
import { Exponential } from './exponential';
import { leastTime } from './least-time';
import { between, time } from './limits';

export const gamma = defineLifetime({
  id: 'gamma',
  summary: 'A sum of exponential stages: the hazard levels off with age.',
  parameters: () =>
    z.strictObject({
      shape: between(0.01, 1e6).describe('The number of stages, which need not be whole.'),
      scale: time('The mean time of one stage. The mean is shape times scale.'),
    }),
  create: ({ shape, scale }) =>
    shape === 1 ? new Exponential(1 / scale, scale) : new Gamma(shape, scale),
});

/** Throughout, x is the time in units of the scale. */
class Gamma implements LifetimeModel {
  readonly mean: number;
  private readonly logKernel: (x: number) => number;

  constructor(
    private readonly shape: number,
    private readonly scale: number,
  ) {
    this.mean = shape * scale;
    this.logKernel = gammaLogKernel(shape);
  }

  survival(t: number): number {
    const x = t / this.scale;
    return x < this.shape + 1 ? 1 - this.lowerTail(x) : this.upperTail(x);
  }

  cdf(t: number): number {
    const x = t / this.scale;
    return x < this.shape + 1 ? this.lowerTail(x) : 1 - this.upperTail(x);
  }

  density(t: number): number {
    const x = t / this.scale;
    if (x < 0 || x === Infinity) return 0;
    if (x === 0) return this.shape < 1 ? Infinity : 0;
    return Math.exp(this.logKernel(x) - Math.log(x)) / this.scale;
  }

  hazard(t: number): number {
    const x = t / this.scale;
    if (x < this.shape + 1) return this.density(t) / this.survival(t);
    return 1 / (this.scale * (x === Infinity ? 1 : x * scaledUpperGamma(this.shape, x)));
  }

  quantile(p: number): number {
    return p > 0.5 ? this.inverseSurvival(1 - p) : leastTime((t) => this.cdf(t) >= p);
  }

  inverseSurvival(q: number): number {
    if (q <= 0) return Infinity;
    return q > 0.5 ? this.quantile(1 - q) : leastTime((t) => this.survival(t) <= q);
  }

  sample(random: Random): number {
    return this.scale * random.gamma(this.shape);
  }

  private lowerTail(x: number): number {
    return x <= 0 ? 0 : Math.exp(this.logKernel(x)) * scaledLowerGamma(this.shape, x);
  }

  private upperTail(x: number): number {
    return x === Infinity ? 0 : Math.exp(this.logKernel(x)) * scaledUpperGamma(this.shape, x);
  }
}
