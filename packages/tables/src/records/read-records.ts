import { refuse } from '@maintopt/files';
import type { TableSource } from '../bytes';
import { openTable } from '../open-table';
import type { TableOptions } from '../options';
import { mayFit } from '../roles';
import { kindOf } from './kind';
import { readFailures } from './read-failures';
import { readInspections } from './read-inspections';
import type { Reading } from './reading';
import { RECORD_ROLES } from './roles';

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
