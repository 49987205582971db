import { z } from 'zod';

/** No study solves more problems than this. */
export const MAX_POINTS = 10_000;
const MAX_AXES = 6;
const MAX_TEXT = 500;

const path = z
  .string()
  .max(MAX_TEXT)
  .regex(
    /^(parameters|constraints)(\.(?!__proto__(\.|$))[^.]+)+$/,
    'Must be a dotted path into parameters or constraints, such as parameters.costs.failure.',
  )
  .describe('Dotted from the top of the problem, such as parameters.costs.failure.');

const value = z.union([z.number(), z.string().max(MAX_TEXT), z.boolean(), z.null()], {
  error: 'Must be a single value: a number, a word, true, false or null.',
});

const axes = z
  .array(z.strictObject({ path, values: z.array(value).min(1).max(MAX_POINTS) }))
  .max(MAX_AXES);

const tornado = z.strictObject({
  kind: z.literal('tornado').describe('Move each numeric parameter down and up.'),
  percent: z.number().positive().lt(100).default(10).describe('How far, in per cent.'),
});

const sweep = z.strictObject({
  kind: z.literal('sweep').describe('Solve every combination of some values.'),
  vary: axes.min(1),
});

const threshold = z.strictObject({
  kind: z
    .literal('threshold')
    .describe('Find how far a number can go while the best plan meets a requirement.'),
  find: z.enum(['largest', 'smallest']).default('largest'),
  path,
  from: z.number().describe('The lower end of the range to search.'),
  to: z.number().describe('Its upper end.'),
  requirement: z
    .strictObject({ metric: z.string(), bound: z.enum(['min', 'max']), limit: z.number() })
    .describe('Asked of the best plan, and not imposed on the search for it.'),
  vary: axes.default([]).describe('Search once for each combination of these values.'),
});

/** What to study. It names no file. */
export const studyRequestSchema = z.discriminatedUnion('kind', [tornado, sweep, threshold]);

export type StudyRequest = z.input<typeof studyRequestSchema>;
export type CheckedRequest<Kind = StudyRequest['kind']> = Extract<
  z.output<typeof studyRequestSchema>,
  { kind: Kind }
>;
