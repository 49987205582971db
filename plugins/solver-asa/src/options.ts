import { z } from 'zod';

const count = (description: string, max = 1_000_000) =>
  z.int().min(0).max(max).describe(description);
const share = (description: string) => z.number().positive().describe(description);

const settings = z.strictObject({
  starts: count('Random points from which the first is chosen.').min(1),
  refinements: count('Single variables optimised in each of those.'),
  startLength: count('The most entries in a random sequence.'),
  startGap: share('The widest gap in a random sequence, as a share of its scale.'),
  startReach: share('The greatest random real, in multiples of its scale.'),
  initialTemperature: share('As a share of the first objective.'),
  finalTemperature: share('As a share of the first objective.'),
  cooling: share('What each temperature is multiplied by.').max(0.999_999),
  candidates: count('Moves made at each temperature.').min(1),
  freezing: count('Iterations for which a failing move is left out; 0 turns freezing off.'),
  maxScore: count('The cap on the score of a move.').min(1),
  rounds: count('Annealing runs, each from its own start.').min(1),
  minEvaluations: count('Further rounds follow until this many are spent, unless simulated.'),
  breadth: count('The neighbours that a move tries; 0 for all of them.'),
  extended: z.boolean().describe('Adds three moves, random kicks and the tuning of whole points.'),
});

export type Settings = z.output<typeof settings>;

/**
 * Table A1 of Lima, Cavalcante and Do (2025). Its times and temperatures are in the units of its
 * case study, where a life lasts about 17 and the cost rate is about 0.2: here they are shares of
 * those, so that they carry over to other units.
 */
const PAPER: Settings = {
  starts: 8,
  refinements: 4,
  startLength: 8,
  startGap: 2 / 17,
  startReach: 100 / 17,
  initialTemperature: 0.01 / 0.2,
  finalTemperature: 0.001 / 0.2,
  cooling: 0.9,
  candidates: 1,
  freezing: 5,
  maxScore: 5,
  rounds: 1,
  minEvaluations: 0,
  breadth: 0,
  extended: false,
};

const DEFAULT: Settings = {
  ...PAPER,
  refinements: 0,
  startGap: 0.25,
  startReach: 1e6,
  initialTemperature: 1e-2,
  finalTemperature: 1e-6,
  candidates: 3,
  rounds: 3,
  minEvaluations: 20_000,
  breadth: 3,
  extended: true,
};

export const options = settings
  .partial()
  .extend({
    preset: z.enum(['default', 'paper']).default('default').describe('The values of the rest.'),
  })
  .transform(({ preset, ...given }): Settings => ({
    ...(preset === 'paper' ? PAPER : DEFAULT),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  }))
  .refine((given) => given.finalTemperature <= given.initialTemperature, {
    path: ['finalTemperature'],
    error: 'Must be at most initialTemperature.',
  });
