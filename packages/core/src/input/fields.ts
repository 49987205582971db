import { z } from 'zod';

/** Costs and times end here, so that their products and ratios stay within floating point. */
const LARGEST = 1e30;
const MAX_NAME_LENGTH = 100;

const amount = () => z.number().min(0).max(LARGEST);
const positive = () => z.number().positive({ abort: true }).min(1e-30).max(LARGEST);

/** The kinds of value that policies share, each with its limits, unit and description. */
export const fields = {
  /** Zero or more. */
  cost: (description: string) => amount().meta({ description, unit: 'cost' }),
  /** Zero or more. */
  costRate: (description: string) => amount().meta({ description, unit: 'cost/time' }),
  /** More than zero. */
  time: (description: string) => positive().meta({ description, unit: 'time' }),
  /** More than zero, or null for never. */
  timeOrNever: (description: string) => positive().nullable().meta({ description, unit: 'time' }),
  /** Zero or more. */
  rate: (description: string) => amount().meta({ description, unit: '1/time' }),
  probability: (description: string) => z.number().min(0).max(1).meta({ description }),
  /** One line of the user's own text. */
  name: (description: string) =>
    z
      .string()
      .trim()
      .min(1)
      .max(MAX_NAME_LENGTH)
      // eslint-disable-next-line no-control-regex
      .regex(/^[^\u0000-\u001f\u007f-\u009f]*$/, 'Must be one line, without control characters.')
      .meta({ description }),
};
