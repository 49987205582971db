import { fields, type Instruction } from '@maintopt/core';
import { z } from 'zod';

export const plan = z.strictObject({
  replaceAt: fields.timeOrNever('The age at which to replace a working unit; null: never.'),
});

export type Plan = z.output<typeof plan>;

/** People write null for never. Solvers and formulas take Infinity. */
export const ageOf = ({ replaceAt }: Plan): number => replaceAt ?? Infinity;
export const planOf = (age: number): Plan => ({ replaceAt: age === Infinity ? null : age });

export function describe({ replaceAt }: Plan): Instruction[] {
  const onFailure = { when: 'Failure', action: 'Replace at once' };
  return replaceAt === null ? [onFailure] : [{ when: replaceAt, action: 'Replace' }, onFailure];
}
