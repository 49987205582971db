/** One small, right thing of each kind, for tests to break. */
import {
  defineLifetime,
  definePolicy,
  defineSolver,
  fields,
  fromSteps,
  real,
} from '@maintopt/core';
import { z } from 'zod';

/** Age replacement of a unit whose life is uniform from 0 to `life`. */
export const policy = definePolicy({
  id: 'mine',
  summary: 'Age replacement.',
  parameters: () =>
    z.strictObject({ life: fields.time('The longest life.'), failure: fields.cost('Its cost.') }),
  plan: z.strictObject({ age: fields.time('When to replace.') }),
  metrics: { costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' } },
  example: { parameters: { life: 2, failure: 5 }, plan: { age: 1 } },
  prepare: ({ life, failure }) => ({
    space: { variables: { age: real({ min: life / 100, max: life }) } },
    runToFailure: { age: life },
    toPlan: (point) => ({ age: point.age as number }),
    toPoint: ({ age }) => ({ age }),
    simulate({ age }, random) {
      const end = life * random.uniform();
      return end <= age ? { cost: failure, length: end } : { cost: failure / 5, length: age };
    },
    exact: ({ age }) => ({
      cost: failure * (0.2 + (0.8 * age) / life),
      length: age - age ** 2 / (2 * life),
    }),
  }),
});

export const solver = defineSolver({
  id: 'mine',
  summary: 'Random plans.',
  handles: [],
  solve: (search) =>
    fromSteps(function* () {
      for (let tried = 0; tried < 3000; tried++) {
        search.evaluate(search.space.sample(search.random));
        yield;
      }
      return 'converged';
    }),
});

export const lifetime = defineLifetime({
  id: 'mine',
  summary: 'Exponential.',
  parameters: () => z.strictObject({ mean: fields.time('The mean.') }),
  create: ({ mean }) => ({
    mean,
    survival: (t) => Math.exp(-t / mean),
    cdf: (t) => -Math.expm1(-t / mean),
    density: (t) => Math.exp(-t / mean) / mean,
    hazard: () => 1 / mean,
    quantile: (p) => -mean * Math.log1p(-p),
    inverseSurvival: (q) => -mean * Math.log(q),
    sample: (random) => -mean * Math.log(random.uniform()),
  }),
});
