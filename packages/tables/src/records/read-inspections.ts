import { refuse } from '@maintopt/files';
import type { InspectionRecords } from '@maintopt/fitting';
import { findInstalled } from '../ages';
import { quote } from '../cells/words';
import type { Column } from '../column';
import { listTitles } from '../header';
import { listSome } from '../list-some';
import { ID, type Role } from '../roles';
import type { Table } from '../table';
import { Clock, holdsDates } from './clock';
import { forEachChecked } from './faults';
import { findingReader } from './findings';
import { type Entry, Histories } from './histories';
import type { Reading } from './reading';
import { ENTRY, FINDING, WHEN } from './roles';

/** A log with a row for each inspection or other event, in any order. */
export function readInspections(table: Table): Reading<InspectionRecords> {
  if (table.options.observedFrom || table.candidates(ENTRY).length > 0) {
    refuse(
      table.place,
      'Inspection records follow each unit from new, so they have no late entry.',
    );
  }
  const [id, when, finding] = required(table, [ID, WHEN, FINDING]);
  const dated = holdsDates(table, when);
  const installed = dated ? findInstalled(table) : undefined;
  const clock = new Clock(table, dated ? [] : [when], dated ? [when] : [], installed);
  const rows = table.read(clock.wanted, { words: [id, finding] });
  const findingIn = findingReader(table, rows, finding);

  const logs = new Map<string, Entry[]>();
  forEachChecked(table.name, rows, (row) => {
    const { position } = row;
    const name = row.word(id) || row.refuse(id, 'Is empty. Name the unit in every row.');
    const found = findingIn(row);
    const start = clock.date(row, installed);
    let time = dated ? clock.date(row, when) : clock.age(row, when);
    if (found === 'installed') time ??= dated ? start : 0;
    if (dated && found === 'running') time ??= clock.now(position);
    if (time === undefined)
      return row.refuse(when, `Is empty. Write the ${dated ? 'date' : 'age'}.`);
    if (start !== undefined && time < start) {
      row.refuse(when, `Is before the installation, ${quote(row.text(installed))}.`);
    }
    const key = name.normalize('NFKC').toLowerCase();
    const log = logs.get(key) ?? [];
    if (log.length === 0) logs.set(key, log);
    if (start !== undefined) log.push({ when: start, finding: 'installed', position });
    log.push({ when: time, finding: found, position });
  });

  const histories = new Histories(table.name, clock, dated);
  forEachChecked(table.name, logs.values(), (log) => histories.add(log));
  const notes = [...rows.notes, ...clock.notes];
  if (histories.unfinished.length > 0) {
    notes.push(
      'Units that have no row "running", "defective" or "failed" count as last seen at their last ' +
        `inspection: row ${listSome(histories.unfinished)}.`,
    );
  }
  return { rows: rows.count, timeUnit: clock.unit, notes, records: histories.records() };
}

function required(table: Table, roles: readonly Role[]): Column[] {
  const found = roles.map((role) => table.find(role));
  const others = table.columns.filter((column) => !found.includes(column));
  return roles.map((role, index) => {
    if (found[index]) return found[index];
    const cause = `No column is known as ${role.label}. The columns are ${listTitles(table.columns)}.`;
    if (others.length > 0) throw table.ask(cause, table.offer(role, others));
    return refuse(table.place, `${cause} Inspection records need "id", "time" and "finding".`);
  });
}
