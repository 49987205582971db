import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { z } from 'zod';
import { between, LARGEST, SMALLEST } from './limits';

export const exponential = defineLifetime({
  id: 'exponential',
  summary: 'A constant hazard: age makes no difference.',
  parameters: () =>
    z
      .strictObject({
        rate: between(SMALLEST, LARGEST)
          .optional()
          .meta({ unit: '1/time' })
          .describe('The hazard, 1 / mean. Give this or mean.'),
        mean: between(SMALLEST, LARGEST)
          .optional()
          .meta({ unit: 'time' })
          .describe('The mean time, 1 / rate. Give this or rate.'),
      })
      .superRefine(({ rate, mean }, context) => {
        if (rate === undefined && mean === undefined) {
          context.addIssue({
            code: 'custom',
            path: ['rate'],
            message: 'Give either rate or mean.',
          });
        } else if (rate !== undefined && mean !== undefined) {
          const message = 'rate and mean say the same thing. Remove one of them.';
          context.addIssue({ code: 'custom', path: ['mean'], message });
        }
      }),
  create: ({ rate, mean }) => new Exponential(rate ?? 1 / (mean as number), mean),
});

export class Exponential implements LifetimeModel {
  constructor(
    readonly constantHazard: number,
    readonly mean = 1 / constantHazard,
  ) {}

  survival(t: number): number {
    return t <= 0 ? 1 : Math.exp(-this.constantHazard * t);
  }

  cdf(t: number): number {
    return t <= 0 ? 0 : -Math.expm1(-this.constantHazard * t);
  }

  density(t: number): number {
    return this.hazard(t) * this.survival(t);
  }

  hazard(t: number): number {
    return t < 0 ? 0 : this.constantHazard;
  }

  quantile(p: number): number {
    return -Math.log1p(-p) * this.mean;
  }

  inverseSurvival(q: number): number {
    return Math.abs(Math.log(q)) * this.mean;
  }

  sample(random: Random): number {
    return -Math.log(random.uniform()) * this.mean;
  }
}
