import stringWidth from 'string-width';
import type { Summary } from '../summary/summary';
import { cellTable, friedmanText, pairTable, solverTable, type Table } from './tables';

/** Of 80 columns, two are left for an indent. */
const WIDTH = 78;
const GUTTER = 2;
/** Longer tables are in the report only. */
const MAX_ROWS = 30;
const TERMINAL_CELL_COLUMNS = 6;

/** Tables for a terminal of 80 columns. A table with no header and no rows is a line of text. */
export function summaryTables(summary: Summary): Omit<Table, 'words'>[] {
  const { comparison } = summary;
  const cells = firstColumns(cellTable(summary), TERMINAL_CELL_COLUMNS);
  const pairs = pairTable(comparison);
  return [
    ...(cells.rows.length <= MAX_ROWS ? [fit(cells)] : []),
    fit(solverTable(summary)),
    { title: friedmanText(comparison), header: [], rows: [] },
    ...(pairs.rows.length > 0 && pairs.rows.length <= MAX_ROWS ? [fit(pairs)] : []),
  ];
}

function firstColumns(table: Table, count: number): Table {
  const rows = table.rows.map((row) => row.slice(0, count));
  return { ...table, header: table.header.slice(0, count), rows };
}

/** Narrows the widest column of words until the table fits. */
function fit({ title, header, rows, words }: Table): Omit<Table, 'words'> {
  const plain = rows.map((row) => row.map((text) => text.replace(/[\p{Cc}\p{Cf}]+/gu, ' ')));
  const widths = header.map((text, column) =>
    Math.min(WIDTH, Math.max(text.length, ...plain.map((row) => stringWidth(row[column])))),
  );
  let excess = widths.reduce((sum, width) => sum + width + GUTTER, -GUTTER) - WIDTH;
  for (; excess > 0; excess--) widths[words.reduce((a, b) => (widths[b] > widths[a] ? b : a))]--;
  return {
    title,
    header,
    rows: plain.map((row) => row.map((text, at) => shorten(text, widths[at]))),
  };
}

/** Cuts from the middle, as names in a family differ at their ends. */
function shorten(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  const characters = [...text];
  for (let kept = Math.min(characters.length, width) - 1; kept > 0; kept--) {
    const head = Math.floor(kept / 3);
    const cut = [...characters.slice(0, head), '…', ...characters.slice(head - kept)].join('');
    if (stringWidth(cut) <= width) return cut;
  }
  return '…';
}
