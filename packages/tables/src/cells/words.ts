import { shorten } from '@maintopt/files';
import type { Cell } from '../sheet';
import { isDate, isoText } from './dates';
import { isNumber } from './numbers';

const YES = /^(1|y|yes|t|true|x|j|ja|wahr|oui|vrai|si|sim|verdadero|verdadeiro|vero|waar|✓|✔)$/;
const NO = /^(0|n|no|f|false|nein|nee|falsch|non|faux|nao|falso|onwaar)$/;

export function textOf(cell: Cell): string {
  return typeof cell === 'object' ? isoText(cell.days) : String(cell);
}

export function quote(cell: Cell): string {
  return `"${shorten(textOf(cell).replace(/\s+/g, ' '))}"`;
}

/** Text without its case, accents and punctuation, and `1.0` as `1`: what a word is known by. */
export function keyOf(cell: Cell): string {
  const text = textOf(cell).normalize('NFKD').toLowerCase();
  if (/^[-+]?\d+([.,]\d+)?(e[-+]?\d+)?$/.test(text)) return String(Number(text.replace(',', '.')));
  return text.replace(/[^\p{L}\p{N}]/gu, '') || text;
}

export function flagOf(key: string): boolean | undefined {
  return YES.test(key) || (NO.test(key) ? false : undefined);
}

export function isDated(cell: Cell): boolean {
  return typeof cell === 'object' || (typeof cell === 'string' && isDate(cell));
}

/** A number or a date, which no title is. */
export function isFigure(cell: Cell): boolean {
  return typeof cell !== 'string' || (/\d/.test(cell) && (isNumber(cell) || isDate(cell)));
}
