import type { TextTable } from '@maintopt/wording';
import { table, widest } from './layout';

const AGE = /^\d+(\.\d+)?(e[-+]\d+)?$/;

/** What to do and when. Ages have their decimal points in line. */
export function planLines({ header, rows }: TextTable): string[] {
  if (header.length === 0) return table(rows, ['left', 'left'], 1);
  const whole = (age: string) => age.split('.')[0];
  const width = widest(rows.flatMap(([when]) => (AGE.test(when) ? whole(when) : [])));
  const aligned = (when: string) =>
    AGE.test(when) ? ' '.repeat(width - whole(when).length) + when : when;
  const all = [header, ...rows.map(([when, ...rest]) => [aligned(when), ...rest])];
  const widths = header.map((_, column) => widest(all.map((row) => row[column])));
  const sides = header.map(() => 'left' as const);
  return table(all, sides, widths.indexOf(Math.max(...widths)));
}
