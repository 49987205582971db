import { AmbiguityError } from './ambiguity-error';
import { isoDate, isoText } from './cells/dates';
import { flagOf, keyOf, quote } from './cells/words';
import type { Column } from './column';
import { AGE, INSTALLED } from './roles';
import type { Row } from './row';
import type { Wanted } from './rows';
import type { Table } from './table';
import { DAYS_IN, type TimeUnit } from './time-unit';

/** The present ages of a table's assets. */
export interface Ages {
  readonly column: Column;
  /** For `Table.read`. */
  readonly wanted: Wanted;
  /** In the options' time unit. Throws a SourceError. */
  of(row: Row): number | undefined;
}

/** From a column of ages, or else from installation dates. Throws an AmbiguityError. */
export function findAges(table: Table): Ages | undefined {
  const { timeUnit, asOf } = table.options;
  const age = table.find(AGE);
  if (age)
    return {
      column: age,
      wanted: { numbers: [age] },
      of: (row) => ageIn(row, age, age.timeUnit, timeUnit),
    };

  const column = findInstalled(table);
  if (!column) return undefined;
  const now = isoDate(asOf ?? '');
  const need = `To make ages of the dates in ${quote(column.title)}`;
  if (now === undefined) throw askAsOf(table.place, `${need}, the date to count up to is needed.`);
  if (!timeUnit) throw askTimeUnit(table.place, `${need}, the problem's unit of time is needed.`);
  return {
    column,
    wanted: { dates: [column] },
    of(row) {
      const installed = row.date(column);
      if (installed === undefined) return undefined;
      if (installed <= now) return (now - installed) / DAYS_IN[timeUnit];
      return row.refuse(column, `${isoText(installed)} is after the as-of date, ${asOf}.`);
    },
  };
}

export function findInstalled(table: Table): Column | undefined {
  return table.find(INSTALLED, (column) => mayBeDates(table, column));
}

/** "Installed" may also head yes and no, or the reading of an hour meter. */
export function mayBeDates(table: Table, column: Column): boolean {
  if (column.timeUnit && !/^year(?!s)|year$/.test(column.key)) return false;
  const keys = table.sample(column).map(keyOf).filter(Boolean);
  return keys.length === 0 || keys.some((key) => flagOf(key) === undefined);
}

/** An age, converted from its column's `own` unit if both units are known. */
export function ageIn(
  row: Row,
  column: Column,
  own?: TimeUnit,
  unit?: TimeUnit,
): number | undefined {
  const age = row.number(column);
  if (age === undefined) return undefined;
  if (age < 0) row.refuse(column, `${quote(row.text(column))} is negative. An age is 0 or more.`);
  return own && unit && own !== unit ? (age * DAYS_IN[own]) / DAYS_IN[unit] : age;
}

export function askAsOf(place: string, cause: string): AmbiguityError {
  return new AmbiguityError(place, { option: 'asOf', choices: [], cause });
}

export function askTimeUnit(place: string, cause: string): AmbiguityError {
  const usual: TimeUnit[] = ['year', 'month', 'day', 'hour', 'week', 'minute', 'second'];
  const choices = usual.map((value) => ({ value, label: `ages in ${value}s` }));
  return new AmbiguityError(place, { option: 'timeUnit', choices, cause });
}
