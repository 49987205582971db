import type { Maintopt } from 'maintopt';
import { table } from './layout';

/** What the plugins have brought, by kind. */
export function catalogLines(catalog: ReturnType<Maintopt['list']>): string[] {
  const rows = Object.entries(catalog).flatMap(([kind, entries]) => [
    ['', ''],
    [kind[0].toUpperCase() + kind.slice(1), ''],
    ...entries.map(({ id, summary }) => [`  ${id}`, summary]),
  ]);
  return table(rows.slice(1), ['left', 'left'], 1);
}
