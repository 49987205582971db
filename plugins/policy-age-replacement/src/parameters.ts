import { fields, type Lifetimes } from '@maintopt/core';
import { z } from 'zod';

/** Error messages, the starter file and the JSON Schema all come from this one schema. */
export const parameters = (lifetimes: Lifetimes) =>
  z.strictObject({
    lifetime: lifetimes.schema.describe('The age at which a unit fails.'),
    costs: z
      .strictObject({
        preventive: fields.cost('The cost of a replacement before failure.'),
        failure: fields.cost('The whole cost of a failure, the replacement included.'),
      })
      .describe('What a replacement costs.'),
    discountRate: fields
      .rate('Continuous: a cost at time t counts exp(-discountRate t). Write 4 % as 0.04.')
      .default(0),
  });

export type Parameters = z.output<ReturnType<typeof parameters>>;
