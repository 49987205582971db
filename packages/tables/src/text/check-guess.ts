import { AmbiguityError } from '../ambiguity-error';
import { quote, textOf } from '../cells/words';
import type { Column } from '../column';
import { placeOf, type SheetRow } from '../sheet';
import { GUESSED_ENCODING, STREAM } from './decoder';

/** What another script looks like in Windows-1252: no western word has three accents in a row. */
const GARBLED = /[\u0080-\u02dc\u2013-\u2122]{3}/;
const OTHERS = [
  'windows-1251',
  'gbk',
  'shift_jis',
  'big5',
  'euc-kr',
  'windows-1250',
  'windows-1253',
];

/** Asks for the code page if a name comes out garbled in the one that was guessed. */
export function checkGuess(name: string, { position, cells }: SheetRow, column: Column): void {
  const text = textOf(cells[column.index] ?? '');
  if (!GARBLED.test(text)) return;
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const page = new TextDecoder(GUESSED_ENCODING).decode(everyByte, STREAM);
  const bytes = Uint8Array.from(text, (character) => page.indexOf(character));
  const choices = [...OTHERS, GUESSED_ENCODING]
    .map((value) => ({ value, label: quote(new TextDecoder(value).decode(bytes, STREAM)) }))
    .filter(({ label }) => !label.includes('\ufffd'));
  throw new AmbiguityError(placeOf(name, position), {
    option: 'encoding',
    choices,
    cause: `The file is not in UTF-8, and ${quote(column.title)} depends on its code page.`,
  });
}
