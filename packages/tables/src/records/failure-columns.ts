import { refuse } from '@maintopt/files';
import { findInstalled, mayBeDates } from '../ages';
import { dateOfNumber } from '../cells/dates';
import { flagOf, isDated, isFigure, keyOf, quote, textOf } from '../cells/words';
import type { Column } from '../column';
import { listTitles } from '../header';
import { ID, INSTALLED, mayFit, type Role } from '../roles';
import type { Table } from '../table';
import { holdsDates } from './clock';
import { eventOf } from './events';
import * as roles from './roles';

export type FailureColumns = ReturnType<typeof findColumns>;

/** Which column is which. Throws if that is unclear, or if the ages cannot be had from them. */
export function failureColumns(table: Table): FailureColumns {
  const columns = findColumns(table);
  const { time, lower, upper, event, censored, failureDate, endDate } = columns;
  const unused = table.columns.filter((column) => !Object.values(columns).includes(column));
  if (!time && !lower && !upper && !failureDate && !endDate) throw askTime(table, unused);
  checkNoSurvivors(table, unused);
  checkHints(table, unused);
  if (!event && !censored && !failureDate && !upper && !table.isSettled(roles.EVENT)) {
    checkNoEvent(table, unused);
  }
  return columns;
}

function findColumns(table: Table) {
  // A title such as "failed" may head dates, serials of dates, or yes and no.
  const hasDates = (column: Column) => {
    if (holdsDates(table, column)) return true;
    const figures = table.sample(column).filter(isFigure).map(textOf);
    const isSerial = (text: string) => !Number.isNaN(dateOfNumber(parseFloat(text), 0));
    return hasStart && mayBeDates(table, column) && figures.length > 0 && figures.every(isSerial);
  };
  const hasStart = table.candidates(INSTALLED, (it) => mayBeDates(table, it)).length > 0;
  const hasWords = (column: Column) => !column.timeUnit && !hasDates(column);

  const failureDate = table.find(roles.FAILURE_DATE, hasDates);
  const time = table.find(roles.TIME, (column) => column !== failureDate);
  if (time && failureDate && hasStart && !time.named && time.key !== 'time') {
    throw table.ask(`Both ${quote(time.title)} and the dates could give the age at failure.`, [
      ...table.offer(roles.TIME, [time]),
      { value: 'time=', label: 'use the dates' },
    ]);
  }
  const counts = (column: Column) =>
    column.key === 'failures' && table.sample(column).some((cell) => Number(keyOf(cell)) > 1);
  const event = table.find(roles.EVENT, (column) => hasWords(column) && !counts(column));
  const censored = table.find(roles.CENSORED, hasWords);
  // With an event, or as dates, "from" and "to" are when a unit was observed.
  const isBound = (column: Column) =>
    !/^(from|to)$/.test(column.key) || !(event || censored || holdsDates(table, column));
  const upper = table.find(roles.UPPER, isBound);
  const lower = table.find(roles.LOWER, (it) => isBound(it) && (!!upper || !/^last/.test(it.key)));
  const isLast = (column: Column) => hasDates(column) && (column.key !== 'date' || !failureDate);
  return {
    time,
    lower,
    upper,
    failureDate,
    endDate: time ? undefined : table.find(roles.END_DATE, isLast),
    event,
    censored,
    entry: table.find(roles.ENTRY),
    count: table.find(roles.COUNT, (it) => it.key === 'count' || !numbersRows(table, it)),
  };
}

/** The column that dates count from. Throws if there is none. */
export function installedColumn(table: Table, need: string): Column {
  const found = findInstalled(table);
  if (found) return found;
  const dated = table.columns.filter((column) => holdsDates(table, column));
  const [start] = dated.filter(({ key }) => /^(start|from|begin)$/.test(key));
  if (start) return start;
  const others = dated.filter((it) => !roles.RECORD_ROLES.some((role) => mayFit(role, it)));
  const cause = `${need} needs each unit's date of installation, and no title says that.`;
  if (others.length > 0) throw table.ask(cause, table.offer(INSTALLED, others));
  return refuse(table.place, `${cause} Add a column "installed", or give ages in a column "time".`);
}

function askTime(table: Table, unused: readonly Column[]): Error {
  const figures = unused.filter(
    (column) => table.sample(column).some(isFigure) && !mayFit(INSTALLED, column),
  );
  if (table.columns.every(({ title }) => isFigure(title) || eventOf(keyOf(title)))) {
    refuse(table.place, 'There is no header. Add a first row with titles, such as time,event.');
  }
  const cause = `No column is known as the time. The columns are ${listTitles(table.columns)}.`;
  if (figures.length > 0) return table.ask(cause, table.offer(roles.TIME, figures));
  return refuse(table.place, `${cause} Give ages under "time", or dates under "failure date".`);
}

/** Without an event, every row is a failure, which is far off if some are not. */
function checkNoEvent(table: Table, unused: readonly Column[]): void {
  const rank = (column: Column) => {
    const cells = table.sample(column);
    const keys = cells.map(keyOf);
    const filled = keys.filter(Boolean);
    const known = filled.filter((key) => eventOf(key) || flagOf(key) !== undefined);
    if (known.length > filled.length / 2) return 3;
    if (/fail|cens|susp|surviv|stat(us|e)|event|reason|cause|mode/.test(column.key)) return 2;
    const kinds = new Set(keys).size;
    return +(kinds > 1 && kinds <= 3 && keys.length > kinds && !cells.some(isDated));
  };
  const [suspect] = unused
    .filter((column) => !mayFit(ID, column) && !mayFit(roles.TIME, column) && rank(column) > 0)
    .sort((a, b) => rank(b) - rank(a));
  if (!suspect) return;
  const [{ value }] = table.offer(roles.EVENT, [suspect]);
  throw table.ask(
    `${quote(suspect.title)} may say which units failed. Without it, every row counts as a failure.`,
    [
      { value, label: 'yes or 1 is a failure' },
      { value: value.replace('event', 'censored'), label: 'yes or 1 is a survivor' },
      { value: 'event=', label: 'all failed' },
    ],
  );
}

/** Some tables list survivors beside the failures, and a fit without them is far off. */
function checkNoSurvivors(table: Table, unused: readonly Column[]): void {
  const suspect = unused.find(
    (column) =>
      /suspen|surviv|censor/.test(column.key) &&
      !holdsDates(table, column) &&
      table.sample(column).some(isFigure),
  );
  if (!suspect || table.isSettled(roles.CENSORED)) return;
  throw table.ask(
    `${quote(suspect.title)} seems to list survivors. They need rows of their own, with 0 under "event", and "count" if a row stands for several.`,
    [
      ...(table.sample(suspect).every((cell) => /^[01]?$/.test(keyOf(cell)))
        ? table.offer(roles.CENSORED, [suspect])
        : []),
      { value: 'censored=', label: 'ignore the column' },
    ],
  );
}

/** Titles that are too vague to go by, of columns that would change the fit. */
const HINTS: readonly [role: Role, titles: RegExp, says: string, otherwise: string][] = [
  [
    roles.COUNT,
    /^(num(ber)?(of.+|at.+|failed)?|units|items|failures|weights?)$/,
    'how many units each row stands for',
    'a row is one unit',
  ],
  [
    roles.ENTRY,
    /^(start|begin|from)$|entry|trunc/,
    'at what age observation began',
    'all were observed from new',
  ],
  [
    roles.LOWER,
    /^last(inspect|check)/,
    'when a failed unit was last seen working',
    'the times are exact',
  ],
];

function checkHints(table: Table, unused: readonly Column[]): void {
  for (const [role, titles, says, otherwise] of HINTS) {
    if (table.isSettled(role) || table.candidates(role).some((it) => !unused.includes(it)))
      continue;
    const suspect = unused.find(
      (column) =>
        titles.test(column.key) &&
        table.sample(column).some(isFigure) &&
        !holdsDates(table, column) &&
        !numbersRows(table, column),
    );
    if (!suspect) continue;
    throw table.ask(`${quote(suspect.title)} may say ${says}.`, [
      ...table.offer(role, [suspect]),
      { value: `${role.name}=`, label: otherwise },
    ]);
  }
}

/** Whether the column runs 1, 2, 3, … for too long to be counts. */
function numbersRows(table: Table, column: Column): boolean {
  const figures = table.sample(column).filter(isFigure).slice(0, 8);
  return figures.length > 4 && figures.every((cell, index) => keyOf(cell) === `${index + 1}`);
}
