import { keyOf, textOf } from './cells/words';
import type { Cell } from './sheet';
import { type TimeUnit, timeUnitOf } from './time-unit';

const LONGEST_TITLE = 300;

export interface Column {
  readonly index: number;
  /** As the file has it. */
  readonly title: string;
  /** The title without what it has in brackets, or the name that an option gave it. */
  readonly name: string;
  /** The name in lower case, with letters and digits only. */
  readonly key: string;
  /** The key without a unit of time at its end: `age` for "Age in years". */
  readonly stem: string;
  /** What the title has in brackets, or a row of units under it. */
  readonly unit?: string;
  /** From the title, the row of units, or the cells. */
  readonly timeUnit?: TimeUnit;
  /** What every cell has after its number, such as ` h`. */
  readonly suffix?: string;
  /** Whether an option gave the name. */
  readonly named?: boolean;
}

export function columnOf(cell: Cell, index: number): Column {
  const title = textOf(cell).slice(0, LONGEST_TITLE).replace(/\s+/g, ' ');
  const plain = title.normalize('NFKC').replace(/^# ?(?=\p{L})(?!of\b)/u, '');
  const [, name = plain, unit] =
    /^(.*?) ?[([]([^()[\]]*[^()[\]\d][^()[\]]*)[)\]]$/.exec(plain) ?? [];
  const words = name.split(/[ _/,-]+|(?<=[a-z])(?=[A-Z])/);
  const last = words.at(-1) ?? '';
  // A letter at the end may number the column: "Time A".
  const lastUnit = /^[asw]$/i.test(last) ? undefined : timeUnitOf(last);
  const key = keyOf(name);
  const bare = words.slice(0, /^in$/i.test(words.at(-2) ?? '') ? -2 : -1);
  const stem = lastUnit && bare.length > 0 ? keyOf(bare.join('')) : key;
  const timeUnit = timeUnitOf(unit?.replace(/^in /i, '')) ?? lastUnit ?? unitWithin(words);
  return { index, title, name, key, stem, unit, timeUnit };
}

/** As in "Hours to failure". */
function unitWithin([first]: readonly string[]): TimeUnit | undefined {
  return first.length > 2 ? timeUnitOf(first) : undefined;
}

export function renamed(column: Column, name: string): Column {
  return { ...column, name, key: keyOf(name), stem: keyOf(name), named: true };
}

/** As a spreadsheet heads it: A, B, … AA. */
export function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}
