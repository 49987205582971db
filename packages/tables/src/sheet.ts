/** A cell that a workbook formats as a date, in days since 1970. */
export interface DateCell {
  readonly days: number;
}

/** Text is trimmed, and an empty cell is `''`. */
export type Cell = string | number | DateCell;

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  readonly position: number;
  readonly cells: readonly Cell[];
  /** Why the cells cannot be trusted. */
  readonly fault?: string;
  /** A quoted cell holds lines that look like rows. */
  readonly swallows?: boolean;
}

/** A sheet of a workbook, or a text file taken with one separator. */
export interface Sheet {
  /** The file, and the sheet if it has several. */
  readonly name: string;
  /** Only a text file has one. */
  readonly separator?: string;
  /** The day, counted from 1970, that date serials count from. */
  readonly epoch: number;
  /** Whether some text read so far was in a code page that had to be guessed. */
  readonly guessed?: boolean;
  /** The rows that are not empty. */
  rows(): Iterable<SheetRow>;
}

/** Stands for a formula that no spreadsheet has calculated. */
export const UNCALCULATED = '=…';

export const EPOCH_1900 = -25_569;
export const EPOCH_1904 = -24_107;

export function placeOf(name: string, position: number): string {
  return `${name}, row ${position}`;
}
