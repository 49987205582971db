import type { Notation } from './notation';

const [POINT, COMMA, ZERO, NINE] = Array.from('.,09', (character) => character.charCodeAt(0));
const MARKS = [POINT, COMMA];
/** So many digits are exact, and dividing them by a power of ten rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** By decimal mark. Thousands come in threes, or in twos before the last three as in India. */
const FORMS = [
  /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[-+]?\d+)?$/i,
  /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?(e[-+]?\d+)?$/i,
];

export const NUMBERS: Notation = {
  option: 'decimal',
  ways: ['point', 'comma'],
  read: readNumber,
  show: String,
};

export function isNumber(text: string): boolean {
  return !Number.isNaN(readNumber(text, 0)) || !Number.isNaN(readNumber(text, 1));
}

/** Most cells are digits with one mark, and are read here without a regular expression. */
function readNumber(text: string, way: number): number {
  const { length } = text;
  if (length === 0) return NaN;
  let digits = 0;
  let mark = -1;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
    else if (mark < 0 && length > 1 && (code === POINT || code === COMMA)) mark = index;
    else return readWritten(text, way);
  }
  if (mark >= 0 && text.charCodeAt(mark) !== MARKS[way]) {
    return length - mark === 4 && mark > 0 && mark < 4 && text[0] !== '0' ? digits : NaN;
  }
  if (length > EXACT_DIGITS) return finite(Number(way ? text.replace(',', '.') : text));
  return mark < 0 ? digits : digits / POWERS[length - mark - 1];
}

function readWritten(written: string, way: number): number {
  if (/^-?\d+\.\d+e[-+]?\d+$/i.test(written)) return way ? NaN : finite(Number(written));
  let text = written
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[’‘]/g, "'")
    .replace(/^([-+]?)[$€£¥₹] ?| ?[$€£¥₹]$/, '$1');
  const percent = text.endsWith('%');
  if (percent) text = text.slice(0, -1).trimEnd();
  const sign = /^[-+]/.test(text) ? text[0] : '';
  const [, whole, fraction = '', exponent = 'e0'] = FORMS[way].exec(text.slice(sign.length)) ?? [];
  if (!whole && !fraction) return NaN;
  const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
  return finite(Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${power}`));
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : NaN;
}
