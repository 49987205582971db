export const LIMITS = {
  megabytes: 512,
  /** Standard input and pipes are held in memory, since a table is read twice. */
  pipedMegabytes: 128,
  rows: 5_000_000,
  columns: 1000,
  /** A spreadsheet's own limit. */
  cellLength: 32_767,
  rowLength: 1_000_000,
  sheets: 200,
  unpackedSheetMegabytes: 1024,
  /** A workbook's texts, styles and index, which are held in memory. */
  unpackedPartMegabytes: 128,
  /** The header is among this many rows that are not empty. */
  headerWithin: 100,
} as const;

export const MEGABYTE = 2 ** 20;

export function figure(count: number): string {
  return count.toLocaleString('en-US');
}
