import { refuse } from '@maintopt/files';
import { AmbiguityError } from '../ambiguity-error';
import type { TableSource } from '../bytes';
import { keyOf, quote } from '../cells/words';
import { openTable } from '../open-table';
import type { TableOptions } from '../options';
import { fits, ID, mayFit } from '../roles';
import type { Table } from '../table';
import { findingOf } from './findings';
import { readFailures } from './read-failures';
import { readInspections } from './read-inspections';
import type { Reading } from './reading';
import { FINDING, RECORD_ROLES, TIME, WHEN } from './roles';

export interface RecordsTable extends Reading {
  /** The file, and the sheet if it has several. */
  readonly name: string;
}

/**
 * Reads failure records or inspection records, whichever the table holds. Throws a SourceError,
 * which is an AmbiguityError if an option would settle it.
 */
export async function readRecords(
  source: TableSource,
  options: TableOptions = {},
): Promise<RecordsTable> {
  const table = await openTable(source, options, (column) =>
    RECORD_ROLES.some((role) => mayFit(role, column)),
  );
  const kind = options.kind ?? kindOf(table);
  const reading = kind === 'inspections' ? readInspections(table) : readFailures(table);
  if (reading.rows === 0) refuse(table.place, 'There are no records under this header.');
  return { name: table.name, ...reading };
}

/** By the header or, where its titles would suit either kind, by ids that repeat with findings. */
function kindOf(table: Table): TableOptions['kind'] {
  const [id] = table.candidates(ID);
  const [finding] = table.candidates(FINDING);
  if (!finding) return 'failures';
  const hasEvent = table.columns.some(({ key }) => key === 'event' || key === 'censored');
  if (fits(FINDING, finding) && !hasEvent) return 'inspections';
  const inspected = table.candidates(WHEN).some(({ key }) => key.includes('inspect'));
  if (inspected && table.candidates(TIME).length === 0) return 'inspections';

  const ids = id ? table.sample(id).map(keyOf).filter(Boolean) : [];
  if (new Set(ids).size === ids.length) return 'failures';
  const findings = new Set(table.sample(finding).map((cell) => findingOf(keyOf(cell))));
  if (!findings.has('ok') && !findings.has('installed')) return 'failures';
  if (findings.has('defective')) return 'inspections';
  throw new AmbiguityError(table.place, {
    option: 'kind',
    choices: [
      { value: 'inspections', label: 'the rows of an id are one history' },
      { value: 'failures', label: 'each row is a unit of its own' },
    ],
    cause: `${quote(id.title)} repeats, as in a log of inspections.`,
  });
}
