import { flagOf, keyOf } from '../cells/words';
import type { Column } from '../column';
import type { Row } from '../row';
import type { Rows } from '../rows';
import type { Table } from '../table';
import { FAILED, meaningReader, RUNNING } from './meanings';

const LABELS = {
  failed: 'it failed then',
  running: 'it had not failed',
  left: 'it failed at some time before',
  interval: 'it failed between lower and upper',
};

export type Event = keyof typeof LABELS;

/** What a word says in any column, unlike a yes or a no. */
export function eventOf(key: string): Event | undefined {
  if (FAILED.test(key)) return 'failed';
  if (RUNNING.test(key) || /^(ok|good)$/.test(key)) return 'running';
  if (/^(l|left(censored)?|failedbefore)$/.test(key)) return 'left';
  return /^(i|interval(censored)?)$/.test(key) ? 'interval' : undefined;
}

/** Reads a column in which yes means that the unit failed or, if `censors`, that it did not. */
export function eventReader(
  table: Table,
  rows: Rows,
  column: Column,
  censors: boolean,
): (row: Row) => Event {
  const keys = new Set(rows.wordsIn(column).map(keyOf));
  const legend = legendOf(column.title);
  const yesFails = legend.get('1') ?? (legend.has('0') ? !legend.get('0') : !censors);
  // Beside T or V, F is false. Beside N, S is the yes of Spanish and Portuguese.
  const letters = new Map<string, boolean>();
  if (keys.has('t') || keys.has('v')) letters.set('f', false).set('v', true);
  if (keys.has('n') && !keys.has('f')) letters.set('s', true);
  if (censors) letters.set('none', false);
  return meaningReader(table, column, LABELS, (key) => {
    const fails = legend.get(key);
    if (fails !== undefined) return fails ? 'failed' : 'running';
    const event = letters.has(key) ? undefined : eventOf(key);
    if (event) return event;
    // Where 2 is a failure, 1 is a survivor.
    if (key === '1' && keys.has('2') && !keys.has('0')) return undefined;
    const flag = letters.get(key) ?? flagOf(key);
    if (flag === undefined) return undefined;
    return flag === yesFails ? 'failed' : 'running';
  });
}

/** Whether each code is a failure, from a title such as "Status (0 = failed, 1 = suspended)". */
function legendOf(title: string): Map<string, boolean> {
  const legend = new Map<string, boolean>();
  for (const [, left, right] of title.matchAll(/(\w+) ?[=:] ?(\w+(?:[ -]\w+\b(?! ?[=:]))*)/g)) {
    const [code, word] = (/^\d$/.test(right) ? [right, left] : [left, right]).map(keyOf);
    const event = eventOf(word);
    if (event === 'failed' || event === 'running') legend.set(code, event === 'failed');
  }
  return legend;
}
