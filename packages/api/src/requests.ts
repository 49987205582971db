import { studyRequestSchema } from '@maintopt/analysis';
import { DISTRIBUTIONS } from '@maintopt/fitting';
import { tableOptions } from '@maintopt/tables';
import { z } from 'zod';
import { problem, units } from './common';

const MAX_ENTRANTS = 16;

// The library checks the ranges, so that each is stated once.
const evaluateOptions = z.strictObject({
  evaluator: z.string().optional().describe('Default: exact if the policy has formulas.'),
  seed: z.int().optional().describe('Fixes the random numbers. Default 1.'),
  replications: z.int().optional().describe('Simulate this many histories for each plan.'),
  precision: z.number().optional().describe('Simulate until the objective is this sure: 0.005.'),
});

const solverOptions = z.record(z.string(), z.unknown()).describe("The solver's own options.");

const searchOptions = evaluateOptions.extend({
  maxEvaluations: z.int().optional().describe('Stop after this many evaluations.'),
  timeLimit: z.number().optional().describe("Stop after this many seconds, or the server's limit."),
  tolerance: z
    .number()
    .optional()
    .describe('Take the simplest plan within this share of the best.'),
});

const solveOptions = searchOptions.extend({
  solver: z.string().optional().describe('Default auto.'),
  options: solverOptions.optional(),
});

export const evaluateRequest = z.strictObject({ problem, options: evaluateOptions.optional() });

export const solveRequest = z.strictObject({
  problem,
  options: solveOptions
    .extend({
      tradeOff: z
        .boolean()
        .optional()
        .describe('Also find the best plan for each number of actions.'),
    })
    .optional(),
});

export const compareVariantsRequest = z.strictObject({ problem, options: solveOptions.optional() });

export const compareSolversRequest = z.strictObject({
  problem,
  solvers: z
    .array(z.strictObject({ id: z.string(), options: solverOptions.optional() }))
    .min(1)
    .max(MAX_ENTRANTS)
    .optional()
    .describe('Default: all that fit the problem, but auto.'),
  options: searchOptions.optional(),
});

export const sensitivityRequest = z.strictObject({
  problem,
  study: studyRequestSchema,
  options: solveOptions.optional(),
});

export const previewRequest = z.strictObject({
  lifetime: z.record(z.string(), z.unknown()).describe('As in a problem file.'),
  units: units.optional(),
});

export const formatRequest = z.strictObject({ problem });

export const fileQuery = z.strictObject({
  name: z
    .string()
    .max(255)
    .optional()
    .describe("The file's name, for messages. It is never opened."),
});

export const fitQuery = fileQuery.extend({
  distribution: z.enum(DISTRIBUTIONS).optional().describe('Fit this one alone.'),
  delay: z
    .enum(DISTRIBUTIONS)
    .exclude(['mixture'])
    .optional()
    .describe("For inspection records: the delay time's distribution."),
  falseNegative: z.number().optional().describe('For inspection records: the chance of a miss.'),
  seed: z.int().optional().describe('Fixes the starts of the search for a mixture.'),
  problemUnit: z
    .string()
    .optional()
    .describe("A problem's label of time. If it is a known unit, it is the default timeUnit."),
  ...tableOptions.shape,
});
