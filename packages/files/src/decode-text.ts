import { refuse } from './source-error';
import { SourceText } from './source-text';

const SNIFFED_BYTES = 1024;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\u0000-\u0008\u000e-\u001f]/;

/** How files begin that get mistaken for text. */
const SIGNATURES: readonly [start: string, what: string][] = [
  ['PK\x03\x04', 'a spreadsheet, a Word document or a zip archive'],
  ['\xd0\xcf\x11\xe0', 'a spreadsheet or a Word document'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'a rich text document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\xff\xfe\0\0', 'in UTF-32'],
  ['\0\0\xfe\xff', 'in UTF-32'],
];

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends all lines in LF. Legacy code
 * pages cannot be told apart, so they are refused rather than guessed.
 */
export function decodeText(name: string, bytes: Uint8Array): SourceText {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const [, what] = SIGNATURES.find(([start]) => head.startsWith(start)) ?? [];
  if (what) refuse(name, `This is ${what}. Save it as plain text, in UTF-8.`);

  const encoding = encodingOf(head);
  const source = new SourceText(name, tidy(new TextDecoder(encoding).decode(bytes)));
  const valid = isValid(bytes, encoding);
  const control = source.text.search(CONTROL);
  if (control >= 0 && (!valid || source.text.includes('\0'))) {
    refuse(name, 'This is a binary file, not text. Name a plain text file.');
  }
  if (control >= 0) {
    const code = source.text.charCodeAt(control).toString(16).toUpperCase().padStart(4, '0');
    refuse(source.place(control), `There is a control character here (U+${code}). Remove it.`);
  }
  if (valid) return source;
  return refuse(
    source.place(source.text.indexOf('\ufffd')),
    encoding === 'utf-8'
      ? 'This character is not UTF-8: the file is in a legacy encoding, such as Windows-1252 ' +
          '("ANSI"). Save it as UTF-8.'
      : 'The file is in UTF-16, but is damaged or cut short here. Save it again, as UTF-8.',
  );
}

/** Without a mark, UTF-16 shows in the zero byte that it adds to each ASCII character. */
export function encodingOf(head: string): string {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let index = 0; index < head.length; index++) if (head[index] === '\0') zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= head.length / 50) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Joining files leaves byte-order marks at the start of lines, and DOS a Ctrl-Z at the end. */
function tidy(text: string): string {
  const lines = text.replace(/\r\r?\n|\r/g, '\n').replace(/^\ufeff+/gm, '');
  return lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
}
