import { isFigure, keyOf } from './cells/words';
import type { Cell } from './sheet';

const TOTALS =
  /^((grand|sub|overall)[ -]?)?(totals?|sum|summe|gesamt|totale?|totaal|average|mean|итого|合计|合計)( ?[:(].*)?$/i;
const NOTE =
  /^((notes?|nb|source|remarks?|comments?|legend) ?:|[#*]+ ?\p{L}+ |```|\(\d+ rows?\b)/iu;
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
