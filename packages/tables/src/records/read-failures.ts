import type { FailureRecords } from '@maintopt/fitting';
import { isoDate } from '../cells/dates';
import { keyOf, quote } from '../cells/words';
import type { Column } from '../column';
import type { Row } from '../row';
import type { Rows } from '../rows';
import type { Table } from '../table';
import { Clock, holdsDates } from './clock';
import { type Event, eventReader } from './events';
import { type FailureColumns, failureColumns, installedColumn } from './failure-columns';
import { forEachChecked } from './faults';
import { repeatedId } from './kind';
import { RUNNING } from './meanings';
import type { Reading } from './reading';
import { EVENT } from './roles';

/** How people and programs write that there is no bound, or no date. */
const NOTHING = /^([-–—.]+|n\/?a|nan|null|none|[-+]?(inf(inity)?|∞))$/i;

/** A table with a row for each unit, or for each group of units with the same history. */
export function readFailures(table: Table): Reading<FailureRecords> {
  const columns = failureColumns(table);
  const { time, lower, upper, entry, failureDate, endDate, event, censored, count } = columns;
  const spans = [time, lower, upper, entry].filter((column) => !!column);
  const ends = time ? [] : [failureDate, endDate].filter((column) => !!column);
  const dates = [...spans.filter((column) => holdsDates(table, column)), ...ends];
  const ages = spans.filter((column) => !dates.includes(column));
  const need = dates[0] ? quote(dates[0].title) : table.options.observedFrom && '--observed-from';
  const clock = new Clock(table, ages, dates, need ? installedColumn(table, need) : undefined);
  const rows = table.read(clock.wanted, {
    numbers: [count],
    words: [event, censored, time && failureDate],
  });

  const reader = new FailureReader(table, rows, columns, clock);
  forEachChecked(table.name, rows, (row) => reader.add(row));
  const { records } = reader;
  const notes = [...rows.notes, ...clock.notes];
  if (!event && !censored && !failureDate && !upper && !table.isSettled(EVENT)) {
    const which = time ? 'every row' : `every row with ${quote((endDate ?? spans[0]).title)}`;
    notes.push(
      `There is no event column, so ${which} counts as a ${time || endDate ? 'failure' : 'survivor'}.`,
    );
  }
  const repeated = repeatedId(table);
  if (repeated && ages.length > 0) {
    notes.push(
      `${quote(repeated.title)} repeats, but each row is read as a new unit with its own age.`,
    );
  }
  if (endsInSum(records.lower)) {
    notes.push(
      'The last row is read as a unit, but is the sum of the others. Remove it if a total.',
    );
  }
  return { rows: rows.count, timeUnit: clock.unit, notes, records };
}

class FailureReader {
  readonly records: FailureRecords;
  private size = 0;
  private readonly events: ((row: Row) => Event)[];
  private readonly observedFrom?: number;

  constructor(
    table: Table,
    rows: Rows,
    private readonly columns: FailureColumns,
    private readonly clock: Clock,
  ) {
    const [lower, upper, entry, count] = [0, 0, 0, 0].map(() => new Float64Array(rows.count));
    this.records = { kind: 'failures', lower, upper, entry, count };
    this.events = [columns.event, columns.censored]
      .filter((column) => !!column)
      .map((column) => eventReader(table, rows, column, column === columns.censored));
    this.observedFrom = isoDate(table.options.observedFrom ?? '');
  }

  add(row: Row): void {
    const { columns, records, size } = this;
    const lower = this.optional(row, columns.lower);
    const upper = this.optional(row, columns.upper);
    if (lower === undefined && upper === undefined) this.setTime(row);
    else this.setBounds(row, lower, upper);
    records.entry[size] = this.entry(row, records.lower[size], records.upper[size]);
    records.count[size] = this.count(row);
    this.size++;
  }

  private set(lower: number, upper: number): void {
    this.records.lower[this.size] = lower;
    this.records.upper[this.size] = upper;
  }

  private setTime(row: Row): void {
    const { time, lower, upper, failureDate, endDate } = this.columns;
    let age = this.time(row);
    const dated = failureDate ? !isNothing(row.word(failureDate)) : !!time || age !== undefined;
    const event = this.event(row) ?? (dated ? 'failed' : 'running');
    if (age === undefined) {
      const last = failureDate ?? endDate;
      if (time || !last || event !== 'running') {
        const column = time ?? last ?? lower ?? upper;
        const what =
          column === last ? 'the date of the failure' : 'the age at failure or when last seen';
        return row.refuse(column, `Is empty. Write ${what}.`);
      }
      age = Math.max(0, this.clock.ageAt(row, this.clock.now(row.position)));
    }
    if (event === 'running' && failureDate && endDate && dated) {
      row.refuse(
        failureDate,
        'The unit did not fail, but has a date of failure. Correct one of the two.',
      );
    }
    if (event === 'interval') row.refuse(undefined, 'An interval needs "lower" and "upper".');
    this.set(event === 'left' ? 0 : age, event === 'running' ? Infinity : age);
  }

  private setBounds(row: Row, lower = 0, upper?: number): void {
    const { columns } = this;
    const time = this.time(row);
    const blank = [columns.event, columns.censored].every((column) => row.text(column) === '');
    const event = blank ? undefined : this.event(row);
    const failed = event ? event !== 'running' : upper !== undefined || (!!time && !columns.upper);
    if (failed) upper ??= time;
    if (failed && upper === undefined) {
      row.refuse(columns.upper, 'The unit failed, but there is no age by which it had. Write one.');
    }
    if (!failed && upper !== undefined && upper !== lower) {
      row.refuse(
        columns.upper,
        'The unit did not fail, but has an upper bound. Remove one of the two.',
      );
    }
    const end = failed ? (upper ?? Infinity) : Infinity;
    if (lower > end) row.refuse(columns.lower, 'Is above the upper bound. Correct one of them.');
    if (time !== undefined && (time < lower || time > end)) {
      row.refuse(columns.time, 'Is outside the bounds in this row. Correct it, or leave it empty.');
    }
    this.set(failed ? lower : (time ?? lower), end);
  }

  private time(row: Row): number | undefined {
    const { time, lower, upper, failureDate, endDate } = this.columns;
    if (!time) return this.optional(row, failureDate) ?? this.optional(row, endDate);
    return lower || upper ? this.optional(row, time) : this.clock.age(row, time);
  }

  private optional(row: Row, column: Column | undefined): number | undefined {
    return !column || isNothing(row.word(column)) ? undefined : this.clock.age(row, column);
  }

  private event(row: Row): Event | undefined {
    const event = this.events[0]?.(row);
    const other = this.events[1]?.(row);
    if (!other || (other === 'running') === (event === 'running')) return event;
    const title = quote(this.columns.event?.title ?? '');
    return row.refuse(this.columns.censored, `Contradicts ${title}, of which it is the opposite.`);
  }

  private entry(row: Row, lower: number, upper: number): number {
    const { columns, clock, observedFrom } = this;
    const own = columns.entry && clock.age(row, columns.entry, true);
    const start = observedFrom === undefined ? 0 : clock.ageAt(row, observedFrom);
    const entry = Math.max(0, own ?? start);
    if (entry <= lower || (lower === 0 && entry < upper && upper < Infinity)) return entry;
    return own === undefined
      ? row.refuse(undefined, 'Ends before --observed-from. Correct the date, or remove the row.')
      : row.refuse(columns.entry, 'Observation begins after the age in this row. Correct it.');
  }

  private count(row: Row): number {
    const column = this.columns.count;
    const count = column ? row.number(column) : 1;
    if (count !== undefined && count >= 0 && Number.isSafeInteger(count)) return count;
    const fault = count === undefined ? 'Is empty' : `${quote(row.text(column))} is not a count`;
    return row.refuse(column, `${fault}. Write a whole number of units, such as 1.`);
  }
}

function isNothing(text: string): boolean {
  if (text[0] >= '0' && text[0] <= '9') return false;
  return text === '' || NOTHING.test(text) || RUNNING.test(keyOf(text));
}

/** A row of totals that has no label. */
function endsInSum(ages: Float64Array): boolean {
  const last = ages[ages.length - 1];
  const sum = ages.reduce((sum, age) => sum + age, -last);
  return ages.length > 4 && last > 0 && Math.abs(sum - last) <= 1e-9 * last;
}
