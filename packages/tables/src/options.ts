import { SourceError } from '@maintopt/files';
import { z } from 'zod';
import { isoDate } from './cells/dates';
import { TIME_UNITS, timeUnitOf } from './time-unit';

const text = z.string().max(300);
const oneOf = <const T extends readonly [string, ...string[]]>(values: T) =>
  z.enum(values, `Write one of ${values.join(', ')}.`);
const date = text.refine(
  (value) => isoDate(value) !== undefined,
  'Write a date with the year first, such as 2024-12-31.',
);
const pairs = (example: string) =>
  z.array(text.regex(/=/, `Write it with an equals sign, such as ${example}.`)).max(1000);
const ROW = 'Write the number of a row, such as 3.';

/** What settles whatever a table leaves open. Each has a flag: `asOf` is `--as-of`. */
export const tableOptions = z
  .strictObject({
    sheet: text.describe('The sheet of a workbook, by name or number.'),
    encoding: text
      .refine(isEncoding, 'Name an encoding such as utf-8, windows-1250, shift_jis or gbk.')
      .describe('The encoding of a text file that is not Unicode.'),
    separator: oneOf(['comma', 'semicolon', 'tab', 'bar']).describe('What separates cells.'),
    headerRow: z.int(ROW).min(1, ROW).describe('The row that names the columns.'),
    column: pairs('time=Hours').describe('NAME=TITLE reads a column as NAME; NAME= reads none.'),
    decimal: oneOf(['point', 'comma']).describe('The decimal mark.'),
    dateOrder: oneOf(['dmy', 'mdy', 'ymd']).describe('The order of day, month and year.'),
    asOf: date.describe('The date at which units still in service were last seen.'),
    timeUnit: z
      .preprocess(
        (label) => (typeof label === 'string' && timeUnitOf(label)) || label,
        oneOf(TIME_UNITS),
      )
      .describe('The unit to give ages in.'),
    observedFrom: date.describe('The date since which failures have been recorded.'),
    meaning: pairs('scrapped=failed').describe('WORD=MEANING explains a word for an event.'),
    kind: oneOf(['failures', 'inspections']).describe('A row a unit, or a row an inspection.'),
  })
  .partial();

export type TableOptions = z.output<typeof tableOptions>;

/** Picks the table's options out of a command's flags, and checks them. Throws a SourceError. */
export function tableOptionsOf(flags: object): TableOptions {
  const { data, error } = tableOptions.strip().safeParse(flags);
  if (data) return data;
  throw new SourceError(
    error.issues.map(({ path, message }) => ({ place: flagOf(String(path[0])), message })),
  );
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}
