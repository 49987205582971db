import { keyOf } from '../cells/words';
import type { Column } from '../column';
import { anyOf } from '../roles';
import type { Row } from '../row';
import type { Rows } from '../rows';
import type { Table } from '../table';
import { FAILED, meaningReader, RUNNING } from './meanings';

const LABELS = {
  ok: 'an inspection found nothing',
  defective: 'an inspection found a defect',
  failed: 'it failed in service',
  running: 'it was in service, not inspected',
  installed: 'a new unit went in',
};

export type Finding = keyof typeof LABELS;

const WORDS: Readonly<Record<Finding, RegExp>> = {
  ok: anyOf(`
    (inspect(ed|ion))?(ok|okay|good|pass(ed)?|clear|negative) inspect(ed|ion) sound healthy nff
    no(defects?|faults?|thing)(found)?`),
  defective: anyOf('(found)?(defect(ive)?|faulty)(found|detected)? positive crack(ed)?(found)?'),
  failed: FAILED,
  running: RUNNING,
  installed: anyOf('install(ed|ation)? new commissioned fitted'),
};

export function findingOf(key: string): Finding | undefined {
  return (Object.keys(WORDS) as Finding[]).find((finding) => WORDS[finding].test(key));
}

export function findingReader(table: Table, rows: Rows, column: Column): (row: Row) => Finding {
  const keys = rows.wordsIn(column).map(keyOf);
  // With "pass" and no word for a defect, "fail" may be said of the inspection.
  const isTest =
    keys.some((key) => /^pass(ed)?$/.test(key)) &&
    !keys.some((key) => findingOf(key) === 'defective');
  return meaningReader(table, column, LABELS, (key) =>
    isTest && /^(f|fail(ed)?)$/.test(key) ? undefined : findingOf(key),
  );
}
