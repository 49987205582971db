import { z } from 'zod';

const count = (description: string, min: number, max: number) =>
  z.int().min(min).max(max).optional().describe(description);

export const options = z
  .strictObject({
    preset: z
      .enum(['default', 'paper'])
      .default('default')
      .describe('The method, and the values of the rest.'),
    population: count('The plans in a generation.', 4, 2000),
    generations: count('The most generations in a round.', 1, 1_000_000),
    mutationRate: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe('The chance that a gene of a child mutates.'),
    rounds: count('Populations evolved from scratch, one after another.', 1, 10_000),
    patience: count('Generations without a gain after which a round ends.', 1, 1_000_000),
    polish: z.boolean().optional().describe('Tunes the best plans with the local optimiser.'),
  })
  .superRefine((given, context) => {
    if (given.preset !== 'paper') return;
    for (const key of ['rounds', 'patience', 'polish'] as const) {
      const message = `The paper's method has no ${key}. Drop this option, or preset=paper.`;
      if (given[key] !== undefined) context.addIssue({ code: 'custom', path: [key], message });
    }
  });

export type Options = z.output<typeof options>;
export type Settings = Required<Omit<Options, 'preset'>>;

/** Guan and Li (2025), section 6. */
const PAPER = { population: 20, generations: 100, mutationRate: 0.1 };
const EXACT = { population: 40, generations: 60, mutationRate: 0.1, rounds: 6, patience: 8 };
/** A simulated score costs thousands of histories. */
const SIMULATED = { population: 16, generations: 14, mutationRate: 0.1, rounds: 3, patience: 5 };

export function settingsOf({ preset, ...given }: Options, noisy: boolean): Settings {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  return {
    ...(noisy ? SIMULATED : EXACT),
    ...(preset === 'paper' && PAPER),
    ...Object.fromEntries(stated),
    polish: !noisy && (given.polish ?? true),
  };
}
