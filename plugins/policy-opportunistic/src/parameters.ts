import { fields, type LifetimeModel, type Lifetimes } from '@maintopt/core';
import { z } from 'zod';

const MAX_INSPECTIONS = 400;
export const USUAL_MAX_INSPECTIONS = 40;

/** The widest first, and then in the order of the paper's Table 3. */
export const VARIANTS = [
  'general',
  'policy-1',
  'policy-2',
  'no-opportunities',
  'opportunities-only',
  'inspections-only',
  'age-only',
  'run-to-failure',
] as const;

export const parameters = (lifetimes: Lifetimes) =>
  z.strictObject({
    timeToDefect: lifetimes.schema.describe('The age at which a defect arises.'),
    delayTime: lifetimes.schema.describe('The time from a defect to the failure that it causes.'),
    opportunityRate: fields.rate('How often an opportunity to replace arrives, at random.'),
    costs: z
      .strictObject({
        inspection: fields.cost('The cost of one inspection.'),
        preventive: fields.cost('The cost of a replacement for a defect found, or for age.'),
        opportunity: fields.cost('The cost of a replacement at an opportunity.'),
        failure: fields.cost('The whole cost of a failure, the replacement included.'),
      })
      .describe('What each action costs.'),
    variant: z
      .enum(VARIANTS)
      .default('general')
      .describe('Which plans the solver may choose from.'),
    maxInspections: z
      .int()
      .min(1)
      .max(MAX_INSPECTIONS)
      .optional()
      .describe(
        `The most inspections in one cycle. Default: ${USUAL_MAX_INSPECTIONS}, or for life.`,
      ),
  });

export type Parameters = z.output<ReturnType<typeof parameters>>;

/** The parameters, with their lifetimes ready for use. */
export interface Asset extends Omit<Parameters, 'timeToDefect' | 'delayTime'> {
  readonly timeToDefect: LifetimeModel;
  readonly delayTime: LifetimeModel;
}
