import type { Results } from '@maintopt/campaign';
import { count } from '@maintopt/wording';
import { table, wrap } from './layout';

export function campaignLines({ tables }: Results, runs: number, folder: string): string[] {
  const blocks = tables.flatMap(({ title, header, rows }) => {
    const numeric = (column: number) => rows.every((row) => !/^\p{L}{2}/u.test(row[column]));
    const sides = header.map((_, column) => (column > 0 && numeric(column) ? 'right' : 'left'));
    return [...wrap(title), ...table([header, ...rows], sides, 0), ''];
  });
  return [...blocks, `${count(runs, 'run')}. See runs.csv and report.html in ${folder}`];
}

export function mishapLines({ failed, timedOut, mishaps }: Results): string[] {
  if (mishaps.length === 0) return [];
  const counts = [
    ...(failed > 0 ? [`${count(failed, 'run')} failed`] : []),
    ...(timedOut > 0 ? [`${count(timedOut, 'run')} timed out`] : []),
  ];
  return [
    `Warning: ${counts.join(' and ')}. journal.jsonl has the reason for each.`,
    ...mishaps.map(
      ({ solver, problem, seed, error }) => `  ${solver} on ${problem}, seed ${seed}: ${error}`,
    ),
  ];
}
