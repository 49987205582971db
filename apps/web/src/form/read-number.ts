export type Reading<Value> = { readonly value: Value } | { readonly message: string };

const FULL_WIDTH = /[！-～]/g;
const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const COULD_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^[+-]?\d+([.,'’\s]\d+)+$/;

/** A number as people type it. A comma is a decimal comma only where it can be nothing else. */
export function readNumber(typed: string): Reading<number> {
  const text = typed
    .replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
    .replace('−', '-')
    .trim();
  if (COULD_BE_THOUSANDS.test(text)) {
    const [small, large] = [text.replace(',', '.'), text.replace(',', '')];
    return { message: `This could be ${small} or ${large}. Write one of those.` };
  }
  if (DECIMAL.test(text)) {
    const value = Number(text.replace(',', '.'));
    return Number.isFinite(value) ? { value } : { message: 'This number is too large.' };
  }
  if (GROUPED.test(text)) return { message: 'Write the number without thousands separators.' };
  if (text.endsWith('%')) return { message: 'Leave out the % sign. As a fraction, 4 % is 0.04.' };
  return { message: 'Write a number alone, such as 2.5.' };
}
