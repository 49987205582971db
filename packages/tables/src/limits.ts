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
  /** All sheets together. */
  unpackedMegabytes: 1024,
  /** A workbook's texts, styles and index, which are held in memory. */
  unpackedPartMegabytes: 128,
  /** The header is among this many rows that are not empty. */
  headerWithin: 100,
} as const;

export const MEGABYTE = 2 ** 20;

export function figure(count: number): string {
  return count.toLocaleString('en-US');
}

export const LONG_CELL = `A cell is longer than the limit of ${figure(LIMITS.cellLength)} characters.`;
export const TOO_WIDE = `Has more than ${figure(LIMITS.columns)} columns. Remove those not needed.`;
