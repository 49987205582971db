import { fields, type LifetimeModel, type Lifetimes } from '@maintopt/core';
import { z } from 'zod';
import { issuesOf } from './check-parameters';
import { MAX_AGES, MAX_LEVELS, MAX_RISK_LEVEL } from './limits';

/** Zero or more. */
const duration = (description: string) =>
  fields.cost(description).meta({ description, unit: 'time' });

/** A number, or a normal distribution cut at 0. */
const amount = (field: (description: string) => z.ZodNumber, description: string) =>
  z
    .union([
      field(description),
      z.strictObject({
        mean: field('The mean of a normal distribution, before it is cut at 0.'),
        sd: field('Its standard deviation.'),
      }),
    ])
    .describe(`${description} A number, or { mean, sd } to draw it afresh each time.`);

const level = z.strictObject({
  name: fields.name('What inspectors call this level.'),
  fromLifeFraction: fields
    .probability("The share of the unit's own life at which the level begins.")
    .optional(),
  repairTime: amount(duration, 'The time to repair a unit found at this level.'),
});

const stateMatrix = z.strictObject({
  ages: z.array(duration('An age.')).min(1).max(MAX_AGES).describe('In increasing order.'),
  probabilities: z
    .record(z.string(), z.array(fields.probability('The chance of the level.')).max(MAX_AGES))
    .describe('For each level, by name, the chance of finding it at each of the ages.'),
});

const shape = (lifetimes: Lifetimes) =>
  z.strictObject({
    horizon: fields.time('The operating time over which costs are summed.'),
    lifetime: lifetimes.schema.describe('The age at which a unit fails, if it is left alone.'),
    inspectionTime: amount(duration, 'The time that an inspection takes. The unit keeps running.'),
    levels: z
      .array(level)
      .max(MAX_LEVELS)
      .describe('The levels of deterioration between good and failed, mildest first.'),
    stateMatrix: stateMatrix
      .optional()
      .describe('The chance of each level in a working unit, in place of fromLifeFraction.'),
    failure: z
      .strictObject({ repairTime: amount(duration, 'The time to repair a failed unit.') })
      .describe('What a failure takes.'),
    costs: z
      .strictObject({
        inspectionRate: amount(fields.costRate, 'The cost of inspecting, per unit of time.'),
        labourRate: amount(fields.costRate, 'The cost of repairing, per unit of time.').default(0),
        spareParts: amount(fields.cost, 'The cost of the parts for one repair.').default(0),
        downtimeRate: amount(fields.costRate, 'The loss per unit of time in repair.').default(0),
      })
      .describe('What inspections and repairs cost.'),
    intervals: z
      .strictObject({
        from: fields.time('The shortest interval.'),
        to: fields.time('The longest interval.'),
        step: fields.time('The step of a grid. Without it, any interval between.').optional(),
      })
      .optional()
      .describe('The intervals to choose from. Default: any. Never inspecting is always tried.'),
    riskLevel: z
      .number()
      .positive()
      .max(MAX_RISK_LEVEL, `Must be at most ${MAX_RISK_LEVEL}. Write 95 % as 0.95.`)
      .default(0.95)
      .describe('The level of the value at risk and the conditional value at risk.'),
  });

export const parameters = (lifetimes: Lifetimes) =>
  shape(lifetimes).superRefine(
    (given, context) => {
      for (const { path, message } of issuesOf(assetOf(given, lifetimes))) {
        context.addIssue({ code: 'custom', path: [...path], message });
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  );

export type Parameters = z.output<ReturnType<typeof shape>>;
export type Amount = Parameters['inspectionTime'];
export type StateMatrix = z.output<typeof stateMatrix>;

/** The parameters, with their lifetime ready for use. */
export interface Asset extends Omit<Parameters, 'lifetime'> {
  readonly lifetime: LifetimeModel;
}

export function assetOf(given: Parameters, lifetimes: Lifetimes): Asset {
  return { ...given, lifetime: lifetimes.create(given.lifetime) };
}
