import { defineLifetime, type LifetimeModel } from '@maintopt/core';
import { z } from 'zod';
import { LARGEST, SMALLEST } from './limits';

export const fixed = defineLifetime({
  id: 'fixed',
  summary: 'Always the same time, which may be 0.',
  parameters: () =>
    z.strictObject({
      value: z
        .number()
        .min(0)
        .max(LARGEST)
        .refine((value) => value <= 0 || value >= SMALLEST, `Must be 0, or at least ${SMALLEST}.`)
        .meta({ unit: 'time' })
        .describe('The time.'),
    }),
  create: ({ value }) => new Fixed(value),
});

class Fixed implements LifetimeModel {
  readonly atoms: LifetimeModel['atoms'];

  constructor(readonly mean: number) {
    this.atoms = [{ time: mean, probability: 1 }];
  }

  survival(t: number): number {
    return t < this.mean ? 1 : 0;
  }

  cdf(t: number): number {
    return t < this.mean ? 0 : 1;
  }

  density(): number {
    return 0;
  }

  hazard(): number {
    return 0;
  }

  quantile(p: number): number {
    return p > 0 ? this.mean : 0;
  }

  inverseSurvival(q: number): number {
    return q < 1 ? this.mean : 0;
  }

  sample(): number {
    return this.mean;
  }
}
