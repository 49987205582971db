import { csvLine } from '@maintopt/files';
import { finiteTrace } from '../outcome';
import type { RunRecord } from '../run-record';

const HEADER = csvLine(['problem', 'solver', 'seed', 'evaluations', 'objective']);

/** A row for each gain, as the search saw it. */
export function traceCsv(runs: readonly RunRecord[]): string {
  const rows = runs.flatMap((run) =>
    finiteTrace(run).map(({ evaluations, objective }) =>
      csvLine([run.problem, run.solver, run.seed, evaluations, objective]),
    ),
  );
  return HEADER + rows.join('');
}
