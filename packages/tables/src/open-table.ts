import { refuse } from '@maintopt/files';
import { AmbiguityError } from './ambiguity-error';
import { type Bytes, openBytes, type TableSource } from './bytes';
import { keyOf, quote } from './cells/words';
import { best, checkHeader, findHeader, type Header, type Knows } from './header';
import { listSome } from './list-some';
import type { TableOptions } from './options';
import { AGE, ID, INSTALLED, mayFit } from './roles';
import { Table } from './table';
import { textSheets } from './text/text-sheets';

const OTHER_FORMATS: readonly [start: string, message: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is an old .xls workbook, or one with a password. Save it as xlsx with none, or as CSV.',
  ],
  ['%PDF-', 'This is a PDF document. Export the table as CSV or xlsx.'],
  ['\x1f\x8b', 'This is a gzip archive. Unpack it first.'],
  ['\xff\xfe\0\0', 'This is in UTF-32. Save it as "CSV UTF-8".'],
  ['\0\0\xfe\xff', 'This is in UTF-32. Save it as "CSV UTF-8".'],
];

/**
 * Opens a CSV, TSV or xlsx table, whatever its extension, and finds its header: the row with the
 * most titles that `knows` accepts. Those of an id, an age and an installation date always count.
 * Throws a SourceError, which is an AmbiguityError if an option would settle it.
 */
export async function openTable(
  source: TableSource,
  options: TableOptions,
  knows: Knows,
): Promise<Table> {
  const bytes = await openBytes(source);
  const start = bytes.slice(0, 8).toString('latin1');
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) refuse(bytes.name, other[1]);
  const isKnown: Knows = (column) =>
    [ID, AGE, INSTALLED].some((role) => mayFit(role, column)) || knows(column);
  const notes: string[] = [];
  const header = start.startsWith('PK\x03\x04')
    ? await inWorkbook(bytes, options, isKnown, notes)
    : inText(bytes, options, isKnown);
  if (!header) {
    const from = options.headerRow ? ` from row ${options.headerRow} on` : '';
    refuse(bytes.name, `Is empty${from}. It needs a header row, and rows under it.`);
  }
  checkHeader(header, options);
  return new Table(header, options, notes);
}

/** The separator is the one that shows the most known titles, and then the most regular rows. */
function inText(bytes: Bytes, options: TableOptions, knows: Knows): Header | undefined {
  const headers = textSheets(bytes, options).flatMap((it) => findHeader(it, options, knows) ?? []);
  if (headers.length === 0) return undefined;
  return best(headers, ({ known, row, sample }) => [
    known,
    row.cells.length,
    sample.filter(({ cells }) => cells.length === row.cells.length).length,
  ]);
}

async function inWorkbook(bytes: Bytes, options: TableOptions, knows: Knows, notes: string[]) {
  const sheets = (await import('./xlsx/workbook.js')).worksheets(bytes);
  const ask = (cause: string, offered: typeof sheets) => {
    const choices = offered.map((sheet) => ({
      value: sheet.title,
      label: `sheet ${sheets.indexOf(sheet) + 1}`,
    }));
    return new AmbiguityError(bytes.name, { option: 'sheet', choices, cause });
  };
  const { sheet: wanted } = options;
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ title }) => title === wanted) ??
      sheets.find(({ title }) => keyOf(title) === keyOf(wanted)) ??
      sheets[Number(wanted) - 1];
    if (!sheet) throw ask(`There is no sheet ${quote(wanted)}.`, sheets);
    return findHeader(sheet, options, knows);
  }

  const filled = sheets.flatMap((sheet) => {
    const header = findHeader(sheet, options, knows);
    return header ? [{ sheet, header }] : [];
  });
  if (filled.length === 0) return undefined;
  const rankOf = ({ sheet, header }: (typeof filled)[number]) => [
    +(header.known > 0),
    +(header.sample.length > 0),
    +!sheet.hidden,
  ];
  const chosen = best(filled, rankOf);
  const rivals = filled.filter((it) => String(rankOf(it)) === String(rankOf(chosen)));
  if (rivals.length > 1) {
    const offered = rivals.map(({ sheet }) => sheet);
    throw ask('Several sheets could hold the table.', offered);
  }
  const others = filled.filter((it) => it !== chosen).map(({ sheet }) => quote(sheet.title));
  if (others.length > 0) notes.push(`Sheets not read: ${listSome(others)}.`);
  return chosen.header;
}
