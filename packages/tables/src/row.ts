import { refuse } from '@maintopt/files';
import { dateOfNumber, isDate } from './cells/dates';
import type { Notation } from './cells/notation';
import { isNumber, NUMBERS } from './cells/numbers';
import { flagOf, keyOf, quote, textOf } from './cells/words';
import type { Column } from './column';
import { type Cell, placeOf, type Sheet, UNCALCULATED } from './sheet';

/** How the table's numbers and dates turned out to be written. */
export interface Conventions {
  readonly sheet: Sheet;
  readonly dates: Notation;
  /** By column: the way of its notation. */
  readonly ways: readonly number[];
  /** The ways that options have fixed, from which no cell may differ. */
  readonly fixed: Partial<Record<Notation['option'], string>>;
}

/**
 * A row of data. An empty cell, or no column, gives `undefined`. A cell that cannot be read throws
 * a SourceError that names the row and the column.
 */
export class Row {
  constructor(
    /** As a spreadsheet numbers it. */
    readonly position: number,
    private readonly cells: readonly Cell[],
    private readonly fault: string | undefined,
    private readonly conventions: Conventions,
  ) {}

  /** Throws if the row as a whole is malformed. So does reading anything but text from it. */
  check(): void {
    if (this.fault) this.refuse(undefined, this.fault);
  }

  refuse(column: Column | undefined, message: string): never {
    const path = column && [column.title || column.name];
    return refuse(placeOf(this.conventions.sheet.name, this.position), message, path);
  }

  /** Empty if the cell is. */
  text(column: Column | undefined): string {
    return column ? textOf(this.cells[column.index] ?? '') : '';
  }

  /** Text that must be trusted, unlike a name for a message. */
  word(column: Column | undefined): string {
    return textOf(this.cell(column));
  }

  number(column: Column | undefined): number | undefined {
    const cell = this.cell(column);
    if (!column || cell === '') return undefined;
    if (typeof cell === 'number') return cell;
    if (typeof cell === 'object') {
      return this.refuse(column, `${quote(cell)} is formatted as a date. Write a number.`);
    }
    const text = withoutSuffix(cell, column);
    const value = this.read(NUMBERS, text, column);
    if (!Number.isNaN(value)) return value;
    const { decimal } = this.conventions.fixed;
    const mark = decimal && isNumber(text) ? ` with a decimal ${decimal}` : '';
    return this.refuse(column, `${quote(cell)} is not a number${mark}. Correct it.`);
  }

  /** In days since 1970. */
  date(column: Column | undefined): number | undefined {
    const cell = this.cell(column);
    if (!column || cell === '') return undefined;
    const { dates, sheet, fixed } = this.conventions;
    if (typeof cell === 'object') {
      if (cell.days >= sheet.epoch + 1) return cell.days;
      return this.refuse(column, 'Holds 0 or a time of day. Write a date, or leave it empty.');
    }
    const days =
      typeof cell === 'number' ? dateOfNumber(cell, sheet.epoch) : this.read(dates, cell, column);
    if (!Number.isNaN(days)) return days;
    const order = fixed.dateOrder && isDate(textOf(cell)) ? ` in the order ${fixed.dateOrder}` : '';
    return this.refuse(column, `${quote(cell)} is not a date${order}. Write it like 2024-12-31.`);
  }

  flag(column: Column | undefined): boolean | undefined {
    const cell = this.cell(column);
    if (cell === '') return undefined;
    return flagOf(keyOf(cell)) ?? this.refuse(column, `${quote(cell)} is neither yes nor no.`);
  }

  /** For a column of numbers that may hold other things: `true`, `false`, or text. */
  value(column: Column | undefined): number | boolean | string | undefined {
    const cell = this.cell(column);
    if (!column || typeof cell !== 'string' || cell === '') return this.number(column);
    const value = this.read(NUMBERS, withoutSuffix(cell, column), column);
    if (!Number.isNaN(value)) return value;
    if (isNumber(cell)) return this.number(column);
    return /^(true|false)$/i.test(cell) ? /^t/i.test(cell) : cell;
  }

  private cell(column: Column | undefined): Cell {
    this.check();
    const cell = column ? (this.cells[column.index] ?? '') : '';
    if (cell !== UNCALCULATED) return cell;
    return this.refuse(column, 'This formula has no value yet. Save the file from a spreadsheet.');
  }

  /** A cell that differs from its column, as in a table typed by two people, has one reading. */
  private read(notation: Notation, text: string, column: Column): number {
    let value = notation.read(text, this.conventions.ways[column.index]);
    if (!Number.isNaN(value) || this.conventions.fixed[notation.option]) return value;
    for (let way = 0; way < notation.ways.length && Number.isNaN(value); way++) {
      value = notation.read(text, way);
    }
    return value;
  }
}

export function withoutSuffix(text: string, { suffix }: Column): string {
  return suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length).trimEnd() : text;
}
