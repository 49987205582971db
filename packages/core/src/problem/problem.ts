import { z } from 'zod';
import type { Metrics } from '../contracts/metric';
import type { Policy } from '../contracts/policy';
import { fields } from '../input/fields';
import { type Goal, limitsSchema, objectiveSchema } from './goal';

/** The version of the problem and result formats. */
export const FORMAT_VERSION = 1;

/** A problem as a file or a program states it. */
export interface Problem {
  readonly formatVersion?: number;
  readonly policy: string;
  readonly units?: Units;
  readonly parameters: object;
  readonly objective?: { readonly minimize?: string; readonly maximize?: string };
  readonly constraints?: Readonly<Record<string, { readonly min?: number; readonly max?: number }>>;
  /** What `evaluate` evaluates; for `solve`, the plan to compare with. */
  readonly plan?: object;
}

/** Labels only: no figure depends on them. */
export interface Units {
  readonly time?: string;
  readonly cost?: string;
}

/** A problem known to be valid, with its defaults filled in. */
export interface CheckedProblem {
  readonly policy: Policy;
  readonly units: Units;
  readonly parameters: unknown;
  readonly metrics: Metrics;
  readonly goal: Goal;
  readonly plan: unknown;
}

/** The keys that every problem file has, whatever its policy. An empty key counts as left out. */
export const envelopeSchema = z.strictObject({
  $schema: z.string().optional().describe('A JSON Schema, for editors.'),
  formatVersion: z
    .literal(FORMAT_VERSION, `This release reads format ${FORMAT_VERSION} only. Update maintopt.`)
    .optional()
    .describe('The version of the file format.'),
  policy: z.string().describe('The kind of policy, from "maintopt list".'),
  units: z
    .strictObject({
      time: fields.name('The unit of all times.').optional(),
      cost: fields.name('The unit of all costs.').optional(),
    })
    .nullish()
    .describe('Labels for the output. Use the same units throughout the file.'),
  parameters: z.looseObject({}).describe('The asset and its costs.'),
  objective: objectiveSchema.nullish(),
  constraints: z.record(z.string(), limitsSchema).nullish().describe('Limits on any metric.'),
  plan: z.unknown().optional(),
});
