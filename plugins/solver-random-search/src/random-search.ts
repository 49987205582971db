import { defineSolver, fromSteps, type Search } from '@maintopt/core';
import { z } from 'zod';

const SAMPLES = { exact: 10_000, simulated: 500 };

/** A budget is there to be spent: that makes this the baseline for any solver with the same one. */
function defaultSamples({ maxEvaluations, noisy }: Search): number {
  if (maxEvaluations < Infinity) return maxEvaluations;
  return noisy ? SAMPLES.simulated : SAMPLES.exact;
}

export const randomSearch = defineSolver({
  id: 'random-search',
  summary: 'The best of many random plans: the baseline that any other solver should beat.',
  handles: ['integers', 'sequences', 'constraints', 'noise'],
  options: z.strictObject({
    samples: z
      .int()
      .min(1)
      .max(1_000_000_000)
      .optional()
      .describe('The plans to try. Default: the budget, or else 10,000 (500 if simulated).'),
  }),

  solve: (search, { samples = defaultSamples(search) }) =>
    fromSteps(function* () {
      for (let tried = 0; tried < samples; tried++) {
        search.evaluate(search.space.sample(search.random));
        yield tried / samples;
      }
      return 'converged';
    }),
});
