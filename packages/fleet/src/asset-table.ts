import type { Maintopt, Problem } from '@maintopt/core';
import { parseAssignment, SourceError } from '@maintopt/files';
import type { Column, Row, Table, TableOptions, TableSource } from '@maintopt/tables';
import type { AssetRow } from './asset';
import { type Holds, Paths } from './paths';
import { type Change, keyOf } from './study';

/** A table of assets whose header fits the problem. Its rows are read as they are asked for. */
export interface AssetTable extends Iterable<AssetRow> {
  readonly name: string;
  readonly count: number;
  readonly paths: readonly (readonly string[])[];
  readonly hasAges: boolean;
  /** What the user should know of how it was read. */
  readonly notes: readonly string[];
}

interface PathColumn {
  readonly column: Column;
  readonly path: readonly string[];
  readonly holds: Holds;
  /** The problem's own value. */
  readonly usual: unknown;
}

/** Throws a SourceError if the table as a whole cannot be used. A bad row only carries its fault. */
export async function openAssets(
  source: TableSource,
  options: TableOptions,
  app: Maintopt,
  problem: Problem,
): Promise<AssetTable> {
  // The threads that solve assets load this package too, and have no use for the readers.
  const { findAges, ID, openTable, timeUnitOf } = await import('@maintopt/tables');
  const paths = new Paths(app, problem);
  const timeUnit = timeUnitOf(problem.units?.time) ?? options.timeUnit;
  if (timeUnit !== (options.timeUnit ?? timeUnit)) {
    const message = `Ages must be in the problem's own unit, ${timeUnit}. Leave this out.`;
    throw new SourceError([{ place: '--time-unit', message }]);
  }
  const table = await openTable(source, { ...options, timeUnit }, ({ name }) =>
    paths.resembles(name),
  );
  const id = table.find(ID);
  if (!id) {
    const message = 'No column names the assets. Title one "id", or add --column id=TITLE.';
    throw new SourceError([{ place: table.place, message }]);
  }
  const ages = findAges(table);
  const others = table.columns.filter((column) => column !== id && column !== ages?.column);
  const columns = pathColumns(table, others, paths);
  const of = (...kinds: Holds[]) =>
    columns.filter(({ holds }) => kinds.includes(holds)).map(({ column }) => column);
  const rows = table.read({ texts: [id, ...of('text', 'flag')], numbers: of('any') }, ages?.wanted);
  if (rows.count === 0) {
    throw new SourceError([
      { place: table.place, message: 'There is no asset under this header.' },
    ]);
  }

  const read = (row: Row): AssetRow => {
    const name = row.text(id);
    try {
      row.check();
      if (name === '') return { row: row.position, id: name, fault: 'It has no id. Give it one.' };
      return {
        row: row.position,
        id: name,
        age: ages?.of(row),
        key: keyOf(changesOf(row, columns)),
      };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const [{ path = [], message }] = error.faults;
      return { row: row.position, id: name, fault: [...path, message].join(': ') };
    }
  };
  return {
    name: table.name,
    count: rows.count,
    paths: columns.map(({ path }) => path),
    hasAges: ages !== undefined,
    notes: rows.notes,
    *[Symbol.iterator]() {
      for (const row of rows) yield read(row);
    },
  };
}

function pathColumns(
  { place, options }: Table,
  given: readonly Column[],
  paths: Paths,
): PathColumn[] {
  const names = given.map(({ name }) => name);
  const columns: PathColumn[] = [];
  const faults: { place: string; message: string }[] = [];
  for (const column of given) {
    const meaning = paths.meaningOf(column.name, names);
    const fault = (message: string) =>
      faults.push({ place, message: `The column ${JSON.stringify(column.title)}: ${message}` });
    if (meaning.type === 'mistake') fault(meaning.message);
    if (meaning.type !== 'path') continue;
    const { path, holds } = meaning;
    if (columns.some((other) => other.path.join('.') === path.join('.'))) {
      fault('Another column has the same PATH. Keep one.');
    }
    if (column.timeUnit && options.timeUnit && column.timeUnit !== options.timeUnit) {
      fault(`The problem's unit of time is the ${options.timeUnit}. Convert the column to that.`);
    }
    columns.push({ column, path, holds, usual: paths.valueAt(path) });
  }
  if (faults.length > 0) throw new SourceError(faults);
  return columns.sort((a, b) => a.path.length - b.path.length);
}

function changesOf(row: Row, columns: readonly PathColumn[]): Change[] {
  const changes: Change[] = [];
  let replaced = false;
  columns.forEach((column, index) => {
    const value = valueOf(row, column);
    // A cell that repeats the problem's value makes no other asset, unless its mapping is replaced.
    if (value === undefined || (value === column.usual && !replaced)) return;
    replaced ||= typeof value === 'object';
    changes.push([index, value]);
  });
  return changes;
}

function valueOf(row: Row, { column, holds }: PathColumn): unknown {
  if (holds === 'flag') return row.flag(column);
  if (holds === 'text') return row.text(column) || undefined;
  const value = row.value(column);
  if (typeof value !== 'string') return value;
  if (/^(null|never)$/i.test(value)) return null;
  return /^[[{]/.test(value) ? structureOf(value, row, column) : value;
}

/** A whole mapping or list, written as for `--set`. */
function structureOf(text: string, row: Row, column: Column): unknown {
  const refuse = (message: string) => row.refuse(column, message);
  let value;
  try {
    value = parseAssignment('', `cell=${text}`).value;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    refuse(error.faults[0].message);
  }
  // JSON would turn these into null, which means never.
  JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'number' && !Number.isFinite(each) ? refuse('Numbers must be finite.') : each,
  );
  return value;
}
