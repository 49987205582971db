import { refuse } from '@maintopt/files';
import { asideOf, isFoot } from './asides';
import type { Evidence } from './cells/evidence';
import { quote, textOf } from './cells/words';
import { type Column, letterOf } from './column';
import type { Header } from './header';
import { figure, LIMITS } from './limits';
import { listSome } from './list-some';
import { Remarks } from './remarks';
import { withoutSuffix } from './row';
import type { SheetRow } from './sheet';
import { checkGuess } from './text/check-guess';

const MOST_WORDS = 200;

export interface Watch {
  readonly column: Column;
  readonly evidence: Evidence;
}

/** The first pass over a table: which rows are data, and what their cells show of the rest. */
export class Survey {
  count = 0;
  /** The rows that are not data. */
  readonly skipped = new Set<number>();
  /** The first different texts in each column of words. */
  readonly words: readonly { readonly index: number; readonly seen: Set<string> }[];
  private readonly remarks = new Remarks();
  private readonly untitled: readonly number[];
  private readonly strays = new Set<number>();
  private readonly width: number;
  private last?: SheetRow;
  private readonly isName: (index: number) => boolean;

  constructor(
    private readonly header: Header,
    private readonly watched: readonly Watch[],
    private readonly names: readonly Column[],
    words: readonly Column[],
  ) {
    const { sheet, columns, end } = header;
    this.words = words.map(({ index }) => ({ index, seen: new Set() }));
    this.untitled = columns.filter((it) => !it.title && !it.named).map(({ index }) => index);
    this.width = sheet.separator ? columns.findLastIndex(({ title }) => title) + 1 : 0;
    this.isName = (index) => names.some((column) => column.index === index);
    let previous = end;
    for (const row of sheet.rows()) {
      if (row.position <= end) continue;
      this.add(row, row.position > previous + 1);
      previous = row.position;
    }
    if (this.last && isFoot(this.last, header.sample, this.isName)) {
      this.count--;
      this.skip(this.last, 'totals');
    }
  }

  notes(): string[] {
    const strays = listSome([...this.strays].map(letterOf));
    return [
      ...this.remarks.notes(),
      ...(strays ? [`Ignored columns with no title: ${strays}.`] : []),
    ];
  }

  private add(row: SheetRow, apart: boolean): void {
    const { header, remarks } = this;
    if (this.count + this.skipped.size === LIMITS.rows) {
      refuse(
        header.sheet.name,
        `Has more than the limit of ${figure(LIMITS.rows)} rows. Split it.`,
      );
    }
    const aside = asideOf(row.cells, header.row.cells, this.isName, apart);
    if (aside) return this.skip(row, aside);
    this.count++;
    this.last = row;
    if (row.swallows) remarks.add('A quoted cell takes in lines that look like rows', row);
    if (faultOf(row, header)) return;
    if (row.cells.length < this.width) {
      remarks.add('Shorter than the header, so the last cells count as empty', row);
    }
    this.inspect(row);
  }

  private skip(row: SheetRow, what: string): void {
    this.skipped.add(row.position);
    this.remarks.add(`Left out as ${what}`, row);
  }

  private inspect(row: SheetRow): void {
    const { position, cells } = row;
    const { sheet, columns } = this.header;
    for (const { column, evidence } of this.watched) {
      const cell = cells[column.index];
      if (cell && typeof cell === 'string') evidence.add(withoutSuffix(cell, column), position);
    }
    for (const { index, seen } of this.words) {
      if (seen.size < MOST_WORDS) seen.add(textOf(cells[index] ?? ''));
    }
    for (const index of this.untitled) if ((cells[index] ?? '') !== '') this.strays.add(index);
    for (let index = columns.length; index < cells.length; index++) {
      if (cells[index] !== '') this.strays.add(index);
    }
    if (sheet.guessed) for (const column of this.names) checkGuess(sheet.name, row, column);
  }
}

/** In a text file, a cell too many means that the others may have shifted. */
export function faultOf({ cells, fault }: SheetRow, { sheet, row }: Header): string | undefined {
  if (fault || cells.length <= row.cells.length || !sheet.separator) return fault;
  const filled = cells.findLastIndex((cell) => cell !== '') + 1;
  if (filled <= row.cells.length) return undefined;
  const counts = `Has ${filled} cells, but the header has ${row.cells.length}.`;
  return `${counts} Put quotation marks around a cell that holds ${quote(sheet.separator)}.`;
}
