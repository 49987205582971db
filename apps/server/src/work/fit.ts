import { ROUTES } from '@maintopt/api';
import { fit as fitRecords } from '@maintopt/fitting';
import { readRecords, timeUnitOf } from '@maintopt/tables';
import { located } from './issues';
import { queryOf } from './request';
import type { Run } from './run';

export async function fit(run: Run) {
  const {
    name = 'records',
    distribution,
    delay,
    falseNegative,
    seed,
    problemUnit,
    ...stated
  } = queryOf(run, ROUTES.fit);
  const reading = { timeUnit: timeUnitOf(problemUnit), ...stated };
  const source = { name, bytes: run.bytes ?? new Uint8Array() };
  const { records, timeUnit, notes } = await readRecords(source, reading);
  const result = located(
    (path, subject) => (subject === 'options' ? path : ['file', ...path]),
    () => fitRecords(records, { distribution, delay, falseNegative, seed }),
  );
  return {
    response: { ...result, timeUnit, notes },
    // The file is smaller than its records, and has a limit.
    kept: { kind: 'fit', source, reading, result } as const,
  };
}
