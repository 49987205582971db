import { fields, type LifetimeModel, type Lifetimes } from '@maintopt/core';
import { z } from 'zod';

const MAX_TEAMS = 200;
const MAX_INSPECTIONS = 400;

const team = z.strictObject({
  name: fields.name('What plans call the team.'),
  falsePositive: fields.probability('The chance of calling a good unit defective.').default(0),
  falseNegative: fields.probability('The chance of missing a defect.').default(0),
  inspectionCost: fields.cost('The cost of one inspection.'),
  hiringCost: fields.cost('Paid once a cycle if the plan uses the team at all.').default(0),
});

const teams = z
  .array(team)
  .min(1)
  .max(MAX_TEAMS)
  .superRefine((all, context) => {
    const seen = new Set<string>();
    all.forEach(({ name }, index) => {
      const message = `Another team is called ${JSON.stringify(name)}. Give each its own name.`;
      if (seen.has(name)) context.addIssue({ code: 'custom', path: [index, 'name'], message });
      seen.add(name);
    });
  });

export const parameters = (lifetimes: Lifetimes) =>
  z.strictObject({
    timeToDefect: lifetimes.schema.describe('The age at which a defect arises.'),
    delayTime: lifetimes.schema.describe('The time from a defect to the failure that it causes.'),
    costs: z
      .strictObject({
        preventive: fields.cost('The cost of a replacement before failure.'),
        failure: fields.cost('The whole cost of a failure, the replacement included.'),
      })
      .describe('What a replacement costs.'),
    teams: teams.describe('Who can inspect.'),
    schedule: z
      .enum(['free', 'periodic'])
      .default('free')
      .describe('Whether inspections fall at any ages, or at equal intervals.'),
    maxInspections: z
      .int()
      .min(0)
      .max(MAX_INSPECTIONS)
      .default(40)
      .describe('The most inspections in one cycle.'),
  });

export type Parameters = z.output<ReturnType<typeof parameters>>;
export type Team = z.output<typeof team>;

/** The parameters, with their lifetimes ready for use. */
export interface Asset extends Omit<Parameters, 'timeToDefect' | 'delayTime'> {
  readonly timeToDefect: LifetimeModel;
  readonly delayTime: LifetimeModel;
}
