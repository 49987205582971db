import { z } from 'zod';
import type { Metrics } from '../contracts/metric';
import { InputError, type InputIssue } from '../input/input-error';
import { unknownName } from '../input/suggest';

/** What makes one plan better than another. */
export interface Goal {
  readonly objective: Objective;
  readonly constraints: readonly Constraint[];
}

export interface Objective {
  readonly metric: string;
  readonly direction: 'minimize' | 'maximize';
}

export interface Constraint {
  readonly metric: string;
  readonly bound: 'min' | 'max';
  readonly limit: number;
}

export const objectiveSchema = z
  .strictObject({
    minimize: z.string().optional().describe('The metric to make as small as possible.'),
    maximize: z.string().optional().describe('The metric to make as large as possible.'),
  })
  .refine(
    ({ minimize, maximize }) => (minimize === undefined) !== (maximize === undefined),
    'Give exactly one of minimize and maximize.',
  )
  .describe('What to optimise: any metric of the policy.');

export const limitsSchema = z
  .strictObject({
    min: z.number().optional().describe('The least acceptable value.'),
    max: z.number().optional().describe('The greatest acceptable value.'),
  })
  .refine(({ min, max }) => (min ?? max) !== undefined, 'Give min, max or both.')
  .refine(({ min = -Infinity, max = Infinity }) => min <= max, 'min is above max. Swap them.');

/** The goal that a problem states, checked against the policy's metrics. */
export function goalOf(
  metrics: Metrics,
  objective: z.output<typeof objectiveSchema> | undefined,
  limits: Record<string, z.output<typeof limitsSchema>> = {},
): Goal {
  const names = Object.keys(metrics);
  const issues: InputIssue[] = [];
  const isKnown = (name: string, ...path: string[]) => {
    if (!names.includes(name)) issues.push({ path, message: unknownName('metric', name, names) });
    return names.includes(name);
  };

  const direction = objective?.maximize === undefined ? 'minimize' : 'maximize';
  const target = objective?.[direction] ?? names[0];
  isKnown(target, 'objective', direction);

  const constraints: Constraint[] = [];
  for (const [metric, bounds] of Object.entries(limits)) {
    if (!isKnown(metric, 'constraints', metric)) continue;
    for (const bound of ['min', 'max'] as const) {
      const limit = bounds[bound];
      if (limit === undefined) continue;
      constraints.push({ metric, bound, limit });
      if (metrics[metric].unit === 'probability' && (limit < 0 || limit > 1)) {
        const message = `Must be from 0 to 1, but is ${limit}. Write 4 % as 0.04.`;
        issues.push({ path: ['constraints', metric, bound], message });
      }
    }
  }
  if (issues.length > 0) throw new InputError(issues);
  return { objective: { metric: target, direction }, constraints };
}
