import { finiteTrace } from '../outcome';
import type { RunRecord } from '../run-record';

/** A row for each gain, as the search saw it. */
export function traceCsv(runs: readonly RunRecord[]): string {
  const rows = runs.flatMap((run) => {
    const start = `${textField(run.problem)},${textField(run.solver)},${run.seed}`;
    return finiteTrace(run).map((gain) => `${start},${gain.evaluations},${gain.objective}\n`);
  });
  return `problem,solver,seed,evaluations,objective\n${rows.join('')}`;
}

/** An apostrophe keeps a spreadsheet from taking a name for a formula. */
function textField(text: string): string {
  const inert = /^[\s=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
