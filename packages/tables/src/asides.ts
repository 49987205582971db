import { isFigure, keyOf } from './cells/words';
import type { Cell, SheetRow } from './sheet';

const TOTALS =
  /^((grand|sub|overall)[ -]?)?(totals?|sum|summe|gesamt|totale|totaal|итого|合计|合計)( ?[:(].*)?$/i;
/** These may also be a unit's condition, so they count only at the foot. */
const MEANS = /^(average|mean):?$/i;
const NOTE =
  /^((notes?|nb|source|remarks?|comments?|legend) ?:|[#*]+ ?\p{L}+ |```|\(\d+ rows?\b)/iu;
const LOOSE_TOTALS = /^(grand )?totals? [\p{L} ]+:?$/iu;
const WORDS_IN_SENTENCE = 4;

/**
 * What a row under the header is, if it is not data. `isName` says whether a column holds names,
 * which may be long and may stand alone. `apart` says that an empty row comes before it.
 */
export function asideOf(
  cells: readonly Cell[],
  header: readonly Cell[],
  isName: (index: number) => boolean,
  apart: boolean,
): 'totals' | 'a note' | 'the header again' | undefined {
  let index = 0;
  while (cells[index] === '') index++;
  const first = cells[index];
  if (typeof first !== 'string') return undefined;
  if (first[0] >= '0' && first[0] <= '9') return undefined;
  if (TOTALS.test(first)) return 'totals';
  if (first === header[index] && header.every((it, at) => keyOf(it) === keyOf(cells[at] ?? ''))) {
    return 'the header again';
  }
  const alone = cells.findLastIndex((cell) => cell !== '') === index;
  if (NOTE.test(first) && (alone || !cells.some(isFigure))) return 'a note';
  if (!alone || !/^\p{L}/u.test(first)) return undefined;
  const words = first.split(' ').length;
  if (isName(index)) return apart && words >= WORDS_IN_SENTENCE ? 'a note' : undefined;
  return words >= (apart ? 2 : WORDS_IN_SENTENCE) ? 'a note' : undefined;
}

/** The last row may have its label in any column, or a longer one, unless other rows have it too. */
export function isFoot(
  { position, cells }: SheetRow,
  others: readonly SheetRow[],
  isName: (index: number) => boolean,
): boolean {
  return cells.some(
    (cell, index) =>
      typeof cell === 'string' &&
      (TOTALS.test(cell) ||
        (index === 0 && MEANS.test(cell)) ||
        (LOOSE_TOTALS.test(cell) && !isName(index))) &&
      !others.some((row) => row.position !== position && row.cells[index] === cell),
  );
}
