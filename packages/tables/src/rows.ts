import { refuse } from '@maintopt/files';
import { dateOfNumber, datesFrom, isoText, isYear } from './cells/dates';
import { Evidence } from './cells/evidence';
import { NUMBERS } from './cells/numbers';
import { quote, textOf } from './cells/words';
import type { Column } from './column';
import { type Header, listTitles } from './header';
import type { TableOptions } from './options';
import { Remarks } from './remarks';
import { type Conventions, Row } from './row';
import { placeOf } from './sheet';
import { faultOf, Survey } from './survey';
import { GUESSED_ENCODING } from './text/decoder';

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
  readonly count: number;
  /** What was left out or assumed. Show each to the user. */
  readonly notes: string[];
  private readonly wanted: Record<keyof Wanted, Column[]>;
  private readonly survey: Survey;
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
    this.survey = new Survey(header, open, this.wanted.texts, this.wanted.words);
    this.count = this.survey.count;
    this.notes.push(...this.survey.notes());
    if (sheet.guessed && this.wanted.texts.length > 0) {
      this.notes.push(`Not UTF-8, so read as ${GUESSED_ENCODING}. --encoding names another.`);
    }

    const ways = header.columns.map(() => 0);
    const explained = new Set<string>();
    const others = open.map(({ evidence }) => evidence);
    for (const { column, evidence } of watched) {
      const fixed = options[evidence.notation.option];
      const { way, note } = fixed
        ? { way: evidence.notation.ways.indexOf(fixed), note: undefined }
        : evidence.settle(sheet.name, column.title, others, this.presumed(column, evidence));
      ways[column.index] = way;
      const convention = evidence.notation.ways[way];
      if (!note || explained.has(convention)) continue;
      explained.add(convention);
      this.notes.push(note);
    }
    this.conventions = { sheet, dates, ways, fixed: options };
    this.noteLooseDates();
  }

  *[Symbol.iterator](): Generator<Row> {
    const { header, survey } = this;
    for (const row of header.sheet.rows()) {
      if (row.position <= header.end || survey.skipped.has(row.position)) continue;
      yield new Row(row.position, row.cells, faultOf(row, header), this.conventions);
    }
  }

  /** The first different texts in a column that was wanted for its words. */
  wordsIn(column: Column): string[] {
    return [...(this.survey.words.find(({ index }) => index === column.index)?.seen ?? [])];
  }

  /** The ways that the title or the separator leave open, as a bit mask. */
  private presumed({ unit, index }: Column, { notation, doubt }: Evidence): number | undefined {
    if (notation === NUMBERS) {
      const { sheet, columns, sample } = this.header;
      // Where commas separate cells, a point does not separate thousands. A lone column shows no
      // separator, and there 1.234 beside 987 looks like thousands.
      const mixed =
        columns.length === 1 && sample.some((it) => /^\d+$/.test(textOf(it.cells[index] ?? '')));
      return sheet.separator === ',' && !mixed && doubt?.text.includes('.') ? 1 : undefined;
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
      const serial = texts.find((text) => /^\d{4,5}(\.\d+)?$/.test(text) && !isYear(Number(text)));
      const days = dateOfNumber(Number(serial), this.header.sheet.epoch);
      if (!Number.isNaN(days)) {
        this.notes.push(
          `Numbers in ${quote(title)} are read as a spreadsheet's dates: ${serial} is ${isoText(days)}.`,
        );
      }
      if (texts.some((text) => /^\d\d?[-/. ]\w+[-/. ]\d\d\b/.test(text))) {
        this.notes.push(`Years of two digits in ${quote(title)} are read as 1930 to 2029.`);
      }
    }
  }
}
