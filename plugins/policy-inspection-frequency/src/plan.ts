import { fields, formatNumber, type InputIssue, type Instruction } from '@maintopt/core';
import { z } from 'zod';
import { shortestInterval, tooShort } from './intervals';
import type { Asset, Parameters } from './parameters';

export const plan = z.strictObject({
  interval: fields.timeOrNever("The time between inspections, by the unit's age; null: never."),
});

export type Plan = z.output<typeof plan>;

export function checkPlan({ interval }: Plan, { horizon }: Parameters): InputIssue[] {
  if (interval === null || interval >= shortestInterval(horizon)) return [];
  return [{ path: ['interval'], message: tooShort(horizon) }];
}

export function describe({ interval }: Plan, { levels }: Asset): Instruction[] {
  const onFailure = { when: 'Failure', action: 'Repair at once' };
  if (interval === null) return [onFailure];
  return [
    { when: `Every ${formatNumber(interval)} since the last repair`, action: 'Inspect' },
    ...levels.map(({ name }) => ({ when: `Found ${name}`, action: 'Repair at once' })),
    onFailure,
  ];
}
