import { refuse } from '@maintopt/files';
import { asideOf } from './asides';
import { datesFrom, isYear } from './cells/dates';
import { Evidence } from './cells/evidence';
import { NUMBERS } from './cells/numbers';
import { quote, textOf } from './cells/words';
import { type Column, letterOf } from './column';
import { type Header, listTitles } from './header';
import { listSome } from './list-some';
import { figure, LIMITS } from './limits';
import type { TableOptions } from './options';
import { Remarks } from './remarks';
import { type Conventions, Row, withoutSuffix } from './row';
import { placeOf, type SheetRow } from './sheet';
import { checkGuess } from './text/check-guess';
import { GUESSED_ENCODING } from './text/decoder';

const MOST_WORDS = 200;

type Columns = readonly (Column | undefined)[];

/** The columns that will be read, by what they hold. */
export interface Wanted {
  /** Names, such as ids. */
  readonly texts?: Columns;
  /** For `Row.number` and `Row.value`. */
  readonly numbers?: Columns;
  readonly dates?: Columns;
  /** Flags and other words from a short list. */
  readonly words?: Columns;
}

/** The rows of data, read afresh from the source at each iteration. */
export class Rows implements Iterable<Row> {
  count = 0;
  /** What was left out or assumed. Show each to the user. */
  readonly notes: string[];
  private readonly wanted: Record<keyof Wanted, Column[]>;
  private readonly words = new Map<number, Set<string>>();
  private readonly skipped = new Set<number>();
  private readonly conventions: Conventions;

  constructor(
    private readonly header: Header,
    options: TableOptions,
    wishes: readonly (Wanted | undefined)[],
    notes: readonly string[],
  ) {
    const all = (kind: keyof Wanted) =>
      wishes.flatMap((it) => it?.[kind] ?? []).filter((it) => !!it);
    this.wanted = {
      texts: all('texts'),
      numbers: all('numbers'),
      dates: all('dates'),
      words: all('words'),
    };
    this.notes = [...notes];
    this.noteLayout();

    const { sheet } = header;
    const dates = datesFrom(sheet.epoch);
    const watched = [
      ...this.wanted.numbers.map((column) => ({ column, evidence: new Evidence(NUMBERS) })),
      ...this.wanted.dates.map((column) => ({ column, evidence: new Evidence(dates) })),
    ];
    const open = watched.filter(({ evidence }) => !options[evidence.notation.option]);
    this.survey(open, options);

    const ways = header.columns.map(() => 0);
    const others = open.map(({ evidence }) => evidence);
    for (const { column, evidence } of watched) {
      const fixed = options[evidence.notation.option];
      const { way, note } = fixed
        ? { way: evidence.notation.ways.indexOf(fixed), note: undefined }
        : evidence.settle(sheet.name, column.title, others, this.presumed(column, evidence));
      ways[column.index] = way;
      if (note) this.notes.push(note);
    }
    this.conventions = { sheet, dates, ways, fixed: options };
    this.noteLooseDates();
  }

  *[Symbol.iterator](): Generator<Row> {
    const start = this.headerEnd();
    for (const row of this.header.sheet.rows()) {
      if (row.position <= start || this.skipped.has(row.position)) continue;
      yield new Row(row.position, row.cells, this.faultOf(row), this.conventions);
    }
  }

  /** The first different texts in a column that was wanted for its words. */
  wordsIn(column: Column): string[] {
    return [...(this.words.get(column.index) ?? [])];
  }

  private survey(watched: { column: Column; evidence: Evidence }[], options: TableOptions): void {
    const { sheet, columns, row: titles } = this.header;
    const { texts } = this.wanted;
    const isName = (index: number) => texts.some((column) => column.index === index);
    const untitled = columns.filter(({ title, named }) => !title && !named);
    const width = columns.findLastIndex(({ title }) => title) + 1;
    const words = this.wanted.words.map(({ index }) => ({ index, seen: new Set<string>() }));
    const strays = new Set<number>();
    const remarks = new Remarks();
    const start = this.headerEnd();
    let previous = start;
    for (const row of sheet.rows()) {
      const { position, cells } = row;
      if (position <= start) continue;
      if (this.count + this.skipped.size === LIMITS.rows) {
        refuse(sheet.name, `Has more than the limit of ${figure(LIMITS.rows)} rows. Split it.`);
      }
      const aside = asideOf(cells, titles.cells, isName, position > previous + 1);
      previous = position;
      if (aside) {
        this.skipped.add(position);
        remarks.add(`Left out as ${aside}`, row);
        continue;
      }
      this.count++;
      if (row.swallows) remarks.add('A quoted cell takes in lines that look like rows', row);
      if (this.faultOf(row)) continue;
      if (sheet.separator && cells.length < width) {
        remarks.add('Shorter than the header, so the last cells count as empty', row);
      }
      for (const { column, evidence } of watched) {
        const cell = cells[column.index];
        if (cell && typeof cell === 'string') evidence.add(withoutSuffix(cell, column), position);
      }
      for (const { index, seen } of words) {
        if (seen.size < MOST_WORDS) seen.add(textOf(cells[index] ?? ''));
      }
      for (const { index } of untitled) if ((cells[index] ?? '') !== '') strays.add(index);
      for (let index = columns.length; index < cells.length; index++) {
        if (cells[index] !== '') strays.add(index);
      }
      if (sheet.guessed) for (const column of texts) checkGuess(sheet.name, row, column);
    }
    for (const { index, seen } of words) this.words.set(index, seen);
    this.notes.push(...remarks.notes());
    if (strays.size > 0) {
      this.notes.push(`Ignored columns with no title: ${listSome([...strays].map(letterOf))}.`);
    }
    if (sheet.guessed && !options.encoding && texts.length > 0) {
      this.notes.push(`Not UTF-8, so read as ${GUESSED_ENCODING}. --encoding names another.`);
    }
  }

  private headerEnd(): number {
    return (this.header.units ?? this.header.row).position;
  }

  /** In a text file, a cell too many means that the others may have shifted. */
  private faultOf({ cells, fault }: SheetRow): string | undefined {
    const { sheet, row } = this.header;
    if (fault || cells.length <= row.cells.length || !sheet.separator) return fault;
    const filled = cells.findLastIndex((cell) => cell !== '') + 1;
    if (filled <= row.cells.length) return undefined;
    const counts = `Has ${filled} cells, but the header has ${row.cells.length}.`;
    return `${counts} Put quotation marks around a cell that holds ${quote(sheet.separator)}.`;
  }

  /** The ways that the title or the separator leave open, as a bit mask. */
  private presumed({ unit }: Column, { notation, doubt }: Evidence): number | undefined {
    if (notation === NUMBERS) {
      // Where commas separate cells, a point does not separate thousands.
      return this.header.sheet.separator === ',' && doubt?.text.includes('.') ? 1 : undefined;
    }
    const order = unit?.toLowerCase().replace(/[^a-z]|(.)(?=\1)/g, '');
    const way = notation.ways.indexOf(order ?? '');
    return way < 0 ? undefined : 1 << way;
  }

  private noteLayout(): void {
    const { sheet, row, columns, above, units } = this.header;
    const remarks = new Remarks();
    for (const title of above) remarks.add('Left out as above the header', title);
    if (units) remarks.add('Read as units', units);
    this.notes.push(...remarks.notes());

    const used = new Set(Object.values(this.wanted).flatMap((all) => all.map((it) => it.index)));
    const ignored = columns.filter(
      ({ title, named, index }) => (title || named) && !used.has(index),
    );
    const misnamed = ignored.find(({ named }) => named);
    if (misnamed) {
      const fault = `--column names ${quote(misnamed.title)} as ${quote(misnamed.name)}`;
      refuse(placeOf(sheet.name, row.position), `${fault}, which this table has no use for.`);
    }
    if (ignored.length > 0) this.notes.push(`Ignored columns: ${listTitles(ignored)}.`);
  }

  private noteLooseDates(): void {
    for (const { index, title } of this.wanted.dates) {
      const texts = this.header.sample.map(({ cells }) => textOf(cells[index] ?? ''));
      if (texts.some((text) => isYear(Number(text)))) {
        this.notes.push(`A year alone in ${quote(title)} is read as 1 July of that year.`);
      }
      if (texts.some((text) => /^\d\d?[-/. ]\w+[-/. ]\d\d\b/.test(text))) {
        this.notes.push(`Years of two digits in ${quote(title)} are read as 1930 to 2029.`);
      }
    }
  }
}
