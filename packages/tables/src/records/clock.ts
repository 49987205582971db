import { ageIn, askAsOf, askTimeUnit } from '../ages';
import { isoDate, isoText } from '../cells/dates';
import { isDated, isFigure, quote } from '../cells/words';
import type { Column } from '../column';
import type { Row } from '../row';
import type { Wanted } from '../rows';
import { placeOf } from '../sheet';
import type { Table } from '../table';
import { DAYS_IN, type TimeUnit } from '../time-unit';

/** Turns the ages and dates of records into ages in one unit. */
export class Clock {
  readonly unit?: TimeUnit;
  readonly asOf?: number;
  readonly wanted: Wanted;
  readonly notes: string[] = [];
  /** The unit of the first column of ages that has one, and so of those that have none. */
  private readonly stated?: TimeUnit;
  private readonly daysInUnit: number;

  constructor(
    private readonly table: Table,
    ages: readonly Column[],
    private readonly dates: readonly Column[],
    private readonly installed?: Column,
  ) {
    const { timeUnit, asOf } = table.options;
    const dated = dates.length > 0 || installed !== undefined;
    const stated = ages.find((column) => column.timeUnit)?.timeUnit;
    if (dated && ages.length > 0 && !timeUnit && !stated) {
      throw askTimeUnit(table.place, `To go with dates, ${quote(ages[0].title)} needs a unit.`);
    }
    this.unit = timeUnit ?? stated ?? (dated ? 'year' : undefined);
    this.stated = stated;
    this.daysInUnit = DAYS_IN[this.unit ?? 'year'];
    this.asOf = isoDate(asOf ?? '');
    this.wanted = { numbers: ages, dates: [installed, ...dates] };
    if (dated && !timeUnit && !stated) {
      this.notes.push('Ages are in years, counted from the dates. --time-unit gives another unit.');
    }
    for (const column of ages) {
      const own = column.timeUnit ?? stated;
      if (own === undefined || own === this.unit) continue;
      this.notes.push(`${quote(column.title)} is converted from ${own}s to ${this.unit}s.`);
    }
  }

  /** The age that a cell gives or, if it is a date, implies: one before installation only if `early`. */
  age(row: Row, column: Column | undefined, early = false): number | undefined {
    if (!column) return undefined;
    if (!this.dates.includes(column)) {
      return ageIn(row, column, column.timeUnit ?? this.stated, this.unit);
    }
    const date = this.date(row, column);
    if (date === undefined) return undefined;
    const age = this.ageAt(row, date);
    if (age >= 0 || early) return age;
    const installed = quote(row.text(this.installed));
    return row.refuse(
      column,
      `${quote(row.text(column))} is before the installation, ${installed}.`,
    );
  }

  /** A date, which may not be after the as-of date. */
  date(row: Row, column: Column | undefined): number | undefined {
    const date = row.date(column);
    if (date === undefined || this.asOf === undefined || date < this.asOf + 1) return date;
    return row.refuse(column, `${isoText(date)} is after the as-of date, ${isoText(this.asOf)}.`);
  }

  /** Negative before the installation. */
  ageAt(row: Row, date: number): number {
    const installed = this.date(row, this.installed);
    return this.span(date - (installed ?? row.refuse(this.installed, 'Is empty. Write the date.')));
  }

  span(days: number): number {
    return days / this.daysInUnit;
  }

  /** The date at which a unit that is still in service was last seen. */
  now(position: number): number {
    if (this.asOf !== undefined) return this.asOf;
    const cause = 'This unit is still in service, so its age depends on when the records end.';
    throw askAsOf(placeOf(this.table.name, position), cause);
  }
}

/** By most of its cells, since a spreadsheet may have turned a few numbers into dates. */
export function holdsDates(table: Table, column: Column): boolean {
  if (/date(?!d)|datum/.test(column.key)) return true;
  const figures = table.sample(column).filter(isFigure);
  return figures.filter(isDated).length > figures.length / 2;
}
