import type { TextTable } from '@maintopt/wording';
import stringWidth from 'string-width';
import { plain } from './plain';

export const WIDTH = 80;
/** A column wraps to no less than this. */
const NARROWEST = 16;
const GAP = '  ';

export type Row = readonly string[];

/** The columns that text takes once it is printed. */
export function widthOf(text: string): number {
  return stringWidth(plain(text));
}

export function pad(text: string, width: number, side: 'left' | 'right' = 'left'): string {
  const spaces = ' '.repeat(Math.max(0, width - widthOf(text)));
  return side === 'left' ? text + spaces : spaces + text;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

/** Breaks text between words, never before a %. A word longer than the width keeps a line to itself. */
export function wrap(text: string, width = WIDTH, hang = ''): string[] {
  const [, indent, words] = /^( *)(.*)$/s.exec(text) ?? [];
  const lines: string[] = [];
  for (const word of words.split(/ (?!%)/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(indent + (lines.length > 0 ? hang : '') + word);
  }
  return lines;
}

/** Rows in aligned columns. If they are too wide for the screen, one column wraps. */
export function table(
  rows: readonly Row[],
  sides: readonly ('left' | 'right')[],
  wrapping: number,
): string[] {
  // In the first column, the rest of a cell must not pass for a new row.
  const hang = wrapping === 0 ? '    ' : '';
  const widths = sides.map((_, column) => widest(rows.map((row) => row[column])));
  const excess = widths.reduce((sum, width) => sum + GAP.length + width, -GAP.length) - WIDTH;
  if (excess > 0) {
    const room = Math.max(widths[wrapping] - excess, NARROWEST);
    widths[wrapping] = widest(rows.flatMap((row) => wrap(row[wrapping], room, hang)));
  }
  const line = (row: Row) =>
    row
      .map((cell, column) => pad(cell, widths[column], sides[column]))
      .join(GAP)
      .trimEnd();
  return rows.flatMap((row) =>
    wrap(row[wrapping], widths[wrapping], hang).map((part, index) =>
      line(row.map((cell, column) => (column === wrapping ? part : index === 0 ? cell : ''))),
    ),
  );
}

/** A table with names in its first column, and figures in the rest. */
export function figureLines({ header, rows }: TextTable): string[] {
  const sides = header.map((_, column) => (column === 0 ? 'left' : 'right'));
  return table([header, ...rows], sides, 0);
}
