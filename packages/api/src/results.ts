import type { Study } from '@maintopt/analysis';
import type { Comparison, Result } from '@maintopt/core';
import type { FitResult } from '@maintopt/fitting';
import { z } from 'zod';
import { issues, jsonSchema, metrics, problem, units, view } from './common';

/** JSON writes an infinite number as null. */
const figure = z.number().nullable();
const plan = z.record(z.string(), z.unknown()).describe('Ready for a problem file.');
const entry = z.object({ id: z.string(), summary: z.string() });

/** For what a command prints with --json: its own package has the type, and the schema has the main keys. */
const printed = <Value>(schema: z.ZodType) => schema as z.ZodType<Value>;

export const result = printed<Result>(
  z
    .looseObject({
      formatVersion: z.int(),
      policy: z.string(),
      solver: z.string().nullable(),
      evaluator: z.string(),
      seed: z.int(),
      status: z.enum(['converged', 'budget', 'cancelled', 'infeasible', 'stalled']),
      plan,
      instructions: z.array(
        z.object({
          when: z.union([z.number(), z.string()]),
          action: z.string(),
          who: z.string().optional(),
        }),
      ),
      metrics: z.record(z.string(), figure).describe('An infinite one is null.'),
      standardErrors: z.record(z.string(), figure).optional(),
      intervals: z.record(z.string(), z.array(figure).length(2)).optional(),
      units,
      objective: z.object({ metric: z.string(), direction: z.enum(['minimize', 'maximize']) }),
      notes: z.array(z.string()),
      warnings: z.array(z.string()),
      evaluations: z.int(),
      seconds: z.number(),
    })
    .meta({ id: 'Result', description: 'What `maintopt solve --json` prints.' }),
);

export const variantComparison = printed<Comparison>(
  z.object({
    formatVersion: z.int(),
    policy: z.string(),
    variants: z.array(z.object({ name: z.string(), result })),
  }),
);

export const solverComparison = z.object({
  formatVersion: z.int(),
  policy: z.string(),
  solvers: z.array(z.object({ id: z.string(), result })).describe('In the order asked for.'),
});

export const study = printed<Study>(
  z
    .looseObject({
      formatVersion: z.int(),
      kind: z.enum(['tornado', 'sweep', 'threshold']),
      policy: z.string(),
      status: z.enum(['done', 'cancelled']),
    })
    .describe('What `maintopt sensitivity --json` prints.'),
);

const reading = z.object({
  timeUnit: z.string().optional().describe('The unit of the times, if the table shows it.'),
  notes: z.array(z.string()).describe('What the reader assumed, or left out.'),
});
type Reading = z.output<typeof reading>;

export const fits = printed<FitResult & Reading>(
  z
    .looseObject({
      formatVersion: z.int(),
      kind: z.enum(['failures', 'inspections']),
      ...reading.shape,
      fits: z
        .array(
          z.looseObject({
            model: z.record(z.string(), z.unknown()).describe('Ready for a problem file.'),
            logLikelihood: z.number(),
            aic: z.number(),
          }),
        )
        .describe('The best first.'),
    })
    .describe('What `maintopt fit --json` prints, and how the table was read.'),
);

export const catalog = z.object({
  version: z.string().describe('Of maintopt.'),
  policies: z.array(entry),
  solvers: z.array(entry.extend({ options: jsonSchema.optional() })),
  evaluators: z.array(entry),
  lifetimes: z.array(entry),
  limits: z.object({
    bodyMegabytes: z.number(),
    uploadMegabytes: z.number(),
    heldMegabytes: z.number(),
    studyPoints: z.int(),
    keptMegabytes: z.number(),
    workers: z.int().describe('Runs at work at once.'),
    queue: z.int().describe('Runs that may wait.'),
    runSeconds: z.number().describe('After this long, a run gives its best so far.'),
  }),
});

export const policy = entry.extend({
  schema: jsonSchema,
  example: problem,
  metrics: metrics.describe(
    'Those of the example. Some policies have metrics that depend on the parameters.',
  ),
});

export const examples = z.object({
  examples: z.array(
    z.object({
      id: z.string().describe("The file's name, without its ending."),
      description: z.string().describe("The file's opening comment."),
      problem,
    }),
  ),
});

export const checked = z.object({
  issues,
  metrics: metrics.optional().describe('Present if the parameters are valid.'),
  solvers: z
    .array(z.object({ id: z.string(), refusal: z.string().optional().describe('Why it cannot.') }))
    .optional()
    .describe('Each solver, and whether it can take the problem. Present if the problem is valid.'),
});

export const parsed = z.object({
  issues,
  problem: problem.optional().describe('Present, valid or not, if the file holds a mapping.'),
});

export const formatted = z.object({ text: z.string().describe('YAML.') });

export const preview = z.object({
  issues,
  mean: z.number().optional(),
  quantiles: z.array(z.object({ probability: z.number(), time: z.number() })).optional(),
  view: view.optional(),
});

export const accepted = z.object({ run: z.string().describe('Its id.') }).meta({ id: 'Accepted' });

export const progress = z
  .object({
    fraction: z.number().describe('Of the whole request, from 0 to 1.'),
    seconds: z.number().describe('Since the run began.'),
    part: z.string().optional().describe('The variant or solver in hand, in a comparison.'),
    evaluations: z.int().optional().describe('Of the search in hand.'),
    best: z.object({ plan, objective: figure, feasible: z.boolean() }).optional(),
  })
  .meta({ id: 'Progress' });

export type Catalog = z.output<typeof catalog>;
export type Progress = z.output<typeof progress>;
export type SolverComparison = z.output<typeof solverComparison>;
