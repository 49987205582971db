import type { Problem } from '@maintopt/core';
import { z } from 'zod';

export const issue = z
  .object({
    path: z
      .array(z.union([z.string(), z.number()]))
      .describe('From the top of the request, such as ["problem", "parameters", "costs"].'),
    message: z.string().describe('What is wrong, and how to put it right.'),
    place: z.string().optional().describe('Where in an uploaded file: its name, line or cell.'),
    choices: z
      .array(z.object({ value: z.string(), label: z.string() }))
      .optional()
      .describe(
        'If the file is ambiguous: values of the option at `path` that would settle it. Empty if it needs a date.',
      ),
  })
  .meta({ id: 'Issue' });

export const issues = z.array(issue).describe('Empty if nothing is wrong.');

/** Each kind of error, with its HTTP status. */
export const STATUS_OF = {
  invalid: 400,
  unauthorized: 401,
  forbidden: 403,
  'not-found': 404,
  stopped: 409,
  'too-large': 413,
  'unsupported-type': 415,
  fault: 500,
  busy: 503,
  timeout: 504,
} as const;

export type ErrorCode = keyof typeof STATUS_OF;

export const failure = z
  .object({
    error: z.object({
      code: z.enum(Object.keys(STATUS_OF) as ErrorCode[]),
      message: z.string(),
      issues: z.array(issue).describe('With `invalid`, each thing that is wrong.'),
    }),
  })
  .meta({ id: 'Failure' });

/** The library checks a problem, since only it knows the policies. */
export const problem = z.record(z.string(), z.unknown()).meta({
  id: 'Problem',
  description: "A problem file's content. Its policy's schema describes it in full.",
}) as unknown as z.ZodType<Problem, Problem>;

export const units = z.object({ time: z.string().optional(), cost: z.string().optional() });

export const metrics = z
  .record(
    z.string(),
    z.object({
      label: z.string(),
      unit: z.enum(['cost', 'time', 'cost/time', '1/time', 'probability', 'count']),
      partOf: z.string().optional().describe('The metric of which this one is a share.'),
    }),
  )
  .meta({ id: 'Metrics', description: 'By name. The first is the usual objective.' });

export const jsonSchema = z.record(z.string(), z.unknown()).describe('A JSON Schema.');

export const view = z
  .object({
    html: z.string().describe("Headings, tables and SVG figures. Users' text in it is escaped."),
    css: z.string().describe('Its style sheet.'),
  })
  .meta({ id: 'View' });

export type Issue = z.output<typeof issue>;
export type Failure = z.output<typeof failure>;
export type MetricLabels = z.output<typeof metrics>;
export type View = z.output<typeof view>;
