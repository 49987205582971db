import { fields } from '@maintopt/core';
import { MAX_TIMEOUT_SECONDS } from '@maintopt/execution';
import { z } from 'zod';

export const MAX_RUNS = 1_000_000;
const MAX_PROBLEM_ENTRIES = 10_000;
const MAX_SOLVERS = 100;
const DEFAULT_TIMEOUT_SECONDS = 600;

const problemEntry = z.union([
  z.string().min(1),
  z.strictObject({
    file: z.string().min(1),
    name: fields.name('Its name in the results.').optional(),
    best: z.number().optional(),
  }),
]);

const solverEntry = z.union([
  z.string().min(1),
  z.strictObject({
    id: z.string().min(1),
    name: fields.name('Its name in the results.').optional(),
    options: z.record(z.string(), z.unknown()).nullish(),
  }),
]);

export const campaignSchema = z.strictObject({
  formatVersion: z.literal(1, 'This release reads format 1 only. Update maintopt.').optional(),
  name: fields.name('The title of the report.').optional(),
  problems: z.array(problemEntry).min(1).max(MAX_PROBLEM_ENTRIES),
  solvers: z.array(solverEntry).min(1).max(MAX_SOLVERS),
  seeds: z.int().min(1).max(MAX_RUNS),
  maxEvaluations: z.int().min(1),
  evaluator: z.string().optional(),
  replications: z.int().optional(),
  timeout: z.number().positive().max(MAX_TIMEOUT_SECONDS).default(DEFAULT_TIMEOUT_SECONDS),
});

export type CampaignFile = z.output<typeof campaignSchema>;
