import { fields, type LifetimeModel, type Lifetimes } from '@maintopt/core';
import { z } from 'zod';

/** The highest visit number that a plan may name: daily visits for over 500 years. */
export const MAX_VISITS = 200_000;

const free = z.literal('free');

export const parameters = (lifetimes: Lifetimes) =>
  z
    .strictObject({
      timeToDefect: lifetimes.schema.describe('The age at which a defect arises.'),
      delayTime: lifetimes.schema.describe('The time from a defect to the failure that it causes.'),
      visitInterval: z
        .union([fields.time('A set interval.'), free], 'Must be a time above 0, or "free".')
        .meta({ unit: 'time' })
        .describe('The time between visits, or "free" to have it chosen.'),
      costs: z
        .strictObject({
          inspection: fields.cost('The cost of one inspection.'),
          preventive: fields.cost('The cost of a replacement before failure.'),
          failure: fields.cost('The cost of replacing a failed unit, downtime aside.'),
          downtime: fields.costRate('The cost of a failed unit while it waits.'),
          visit: fields.cost('Paid at every visit, whatever is done.').default(0),
        })
        .describe('What each event costs.'),
      defaultProbability: fields
        .probability('The chance that a replacement which is due is put off.')
        .default(0),
      defaultRule: z
        .enum(['next-visit', 'published'])
        .default('next-visit')
        .describe(
          'Whether a defect put off is replaced at the next visit, or must be found again.',
        ),
      inspectEvery: z
        .union(
          [z.int().min(1).max(MAX_VISITS), free],
          `Must be a whole number from 1 to ${MAX_VISITS}, or "free".`,
        )
        .default(1)
        .describe('The visits from one inspection to the next, or "free" to have it chosen.'),
      lateInspections: z
        .boolean()
        .default(false)
        .describe('Whether a plan may take up inspecting again late in life.'),
      maxInspections: z
        .int()
        .min(0)
        .max(MAX_VISITS)
        .optional()
        .describe('The most inspections in early life.'),
    })
    .refine(({ visitInterval, costs }) => visitInterval !== 'free' || costs.visit > 0, {
      path: ['costs', 'visit'],
      error: 'A free visitInterval needs a cost per visit above 0, or visits would never cease.',
    });

export type Parameters = z.output<ReturnType<typeof parameters>>;

/** The parameters, with their lifetimes ready for use. */
export interface Asset extends Omit<Parameters, 'timeToDefect' | 'delayTime'> {
  readonly timeToDefect: LifetimeModel;
  readonly delayTime: LifetimeModel;
}
