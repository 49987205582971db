import { refuse } from '@maintopt/files';
import { isFigure, keyOf, quote, textOf } from './cells/words';
import { type Column, columnOf, renamed } from './column';
import { LIMITS, TOO_WIDE } from './limits';
import { listSome } from './list-some';
import type { TableOptions } from './options';
import { type Cell, placeOf, type Sheet, type SheetRow } from './sheet';
import { timeUnitOf } from './time-unit';

/** The rows under the header that show what a column holds. */
const SAMPLE = 1000;
const MOST_SAMPLED_CELLS = 200_000;

export interface Header {
  readonly sheet: Sheet;
  readonly row: SheetRow;
  /** One for each cell of the row, with or without a title. */
  readonly columns: readonly Column[];
  /** How many of them the caller knows. */
  readonly known: number;
  readonly above: readonly SheetRow[];
  /** The row of units, if there is one. */
  readonly units?: SheetRow;
  /** The position after which the data begin. */
  readonly end: number;
  readonly sample: readonly SheetRow[];
}

export type Knows = (column: Column) => boolean;

/** The row with the most known titles, or else the widest row of text. None in an empty sheet. */
export function findHeader(sheet: Sheet, options: TableOptions, knows: Knows): Header | undefined {
  const rows = firstRows(sheet, options.headerRow);
  const candidates = [];
  let found = false;
  for (const [index, row] of rows.slice(0, options.headerRow ? 1 : LIMITS.headerWithin).entries()) {
    // Under a possible header, most rows are plainly data, and trying their cells as titles is slow.
    if (found && 2 * row.cells.filter(hasDigit).length >= row.cells.filter(Boolean).length)
      continue;
    const columns = nameColumns(row.cells.slice(0, LIMITS.columns).map(columnOf), options);
    const titled = columns.filter(({ title }) => title);
    const isText = !row.cells.some(isFigure);
    const matches = titled.filter((column) => column.named || knows(column)).length;
    // A cell such as "failed" is a known title too, but stands among numbers.
    const known = isText || matches > 1 || options.headerRow ? matches : 0;
    const next = rows[index + (isUnits(rows[index + 1]) ? 2 : 1)];
    const leads = Boolean(next?.cells.some(isFigure));
    const rank = [known && 2 * known + +leads + +isText, +isText, known ? 0 : titled.length];
    candidates.push({ index, row, columns, known, rank });
    found ||= known > 0;
  }
  if (candidates.length === 0) return undefined;
  const { index, row, columns, known } = best(candidates, ({ rank }) => rank);
  const units = isUnits(rows[index + 1]) ? rows[index + 1] : undefined;
  const sample = rows.slice(index + (units ? 2 : 1));
  const described = columns.map((column) => withUnit(column, units, sample));
  const end = (units ?? row).position;
  return { sheet, row, columns: described, known, above: rows.slice(0, index), units, end, sample };
}

/** The first of those whose ranks come last in dictionary order. */
export function best<T>(items: readonly T[], rankOf: (item: T) => readonly number[]): T {
  return items.reduce((leader, item) => {
    const top = rankOf(leader);
    const lead = rankOf(item).map((value, index) => value - top[index]);
    return (lead.find(Boolean) ?? 0) > 0 ? item : leader;
  });
}

/** Refuses a header that is too wide, or that lacks a column which an option names. */
export function checkHeader({ sheet, row, columns }: Header, options: TableOptions): void {
  const place = placeOf(sheet.name, row.position);
  if (row.fault) refuse(place, row.fault);
  if (row.cells.findLastIndex((cell) => cell !== '') >= LIMITS.columns) {
    refuse(place, TOO_WIDE);
  }
  for (const [name, title] of pairsOf(options.column)) {
    if (!title || columns.some((column) => column.named && column.name === name)) continue;
    const cause = columns.some((column) => column.named && isTitled(column, title))
      ? 'is named twice by --column'
      : 'is not a column';
    refuse(place, `${quote(title)} ${cause}. The columns are ${listTitles(columns)}.`);
  }
}

export function listTitles(columns: readonly Column[]): string {
  return listSome(columns.filter(({ title }) => title).map(({ title }) => quote(title)));
}

/** Of `NAME=VALUE` pairs, the last for each name. */
export function pairsOf(pairs: readonly string[] = []): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const equals = pair.indexOf('=');
      return [pair.slice(0, equals).trim(), pair.slice(equals + 1).trim()];
    }),
  );
}

function firstRows(sheet: Sheet, from = 1): SheetRow[] {
  const rows: SheetRow[] = [];
  let cells = 0;
  for (const row of sheet.rows()) {
    if (row.position < from) continue;
    cells += row.cells.length;
    if (rows.push(row) === LIMITS.headerWithin + SAMPLE || cells > MOST_SAMPLED_CELLS) break;
  }
  return rows;
}

function nameColumns(columns: Column[], options: TableOptions): Column[] {
  for (const [name, title] of pairsOf(options.column)) {
    const free = title ? columns.filter(({ named }) => !named) : [];
    const column = free.find((it) => it.title === title) ?? free.find((it) => isTitled(it, title));
    if (column) columns[column.index] = renamed(column, name);
  }
  return columns;
}

function isTitled({ index, title, key }: Column, wanted: string): boolean {
  return wanted === `#${index + 1}` || [key, keyOf(title)].includes(keyOf(wanted));
}

function isUnits(row: SheetRow | undefined): boolean {
  if (!row || row.cells.some(isFigure)) return false;
  const filled = row.cells.map(textOf).filter(Boolean);
  const isUnit = (text: string) =>
    /^([([].*[)\]]|-|%|km|mi|miles|cycles|kg|mm|m|[$€£]|k?(eur|usd|gbp))$/i.test(text) ||
    // A lone letter in the first column may be an asset's name.
    (timeUnitOf(text) !== undefined && (text !== row.cells[0] || /^(h|d|y|..+)$/.test(text)));
  return filled.every(isUnit);
}

function withUnit(
  column: Column,
  units: SheetRow | undefined,
  sample: readonly SheetRow[],
): Column {
  const unit = textOf(units?.cells[column.index] ?? '').replace(/^[([]|[)\]]$/g, '') || column.unit;
  const timeUnit = timeUnitOf(unit) ?? column.timeUnit;
  const cellOf = ({ cells }: SheetRow) => cells[column.index] ?? '';
  const first = sample.find((row) => hasDigit(cellOf(row)));
  const suffix = /\d ?(\p{L}{1,9}\.?)$/u.exec(first ? textOf(cellOf(first)) : '')?.[1] ?? '';
  const suffixUnit = timeUnitOf(suffix);
  const isUnit = suffixUnit
    ? suffixUnit === (timeUnit ?? suffixUnit)
    : /^(km|mi|miles|cycles)$/.test(suffix);
  return isUnit &&
    sample.map(cellOf).every((cell) => !hasDigit(cell) || textOf(cell).endsWith(suffix))
    ? { ...column, unit, timeUnit: suffixUnit, suffix }
    : { ...column, unit, timeUnit };
}

function hasDigit(cell: Cell): boolean {
  return /^\d/.test(textOf(cell));
}
