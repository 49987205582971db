import { isScalar, type ParsedNode } from 'yaml';
import { shorten } from './source-error';

/** Digits with commas between them and no space. */
const RUN = /[-+]?\d[\d.]*(,\d[\d.]*)+/y;
/** 2,5 and 1.000,5; or 1,000,000.5 and 1,00,000. */
const ONE_NUMBER = /^[-+]?((\d+|\d{1,3}(\.\d{3})+),\d+|\d{1,3}(,\d\d)*(,\d{3})+(\.\d+)?)$/;
/** No number of a list begins like this. */
const LEADING_ZERO = /,0\d/;

/**
 * Inside brackets a comma ends a value, so YAML reads `{ cost: 1,000 }` as a cost of 1 and
 * `[2,5]` as two numbers. These give the message for a value that was cut so, if it was.
 */
export function splitInMapping(text: string, value: ParsedNode, next?: { value: unknown }) {
  const run = next?.value === null ? runAt(text, value) : undefined;
  return run && `A comma splits the number ${shorten(run)}. ${fixFor(run)}`;
}

/** JSON has no decimal comma, and programs write it without spaces: there `[2,5]` is a pair. */
export function splitInList(text: string, item: ParsedNode, isJson: boolean) {
  const startsRun = !/[\d.],$/.test(text.slice(Math.max(0, item.range[0] - 2), item.range[0]));
  const run = startsRun ? runAt(text, item) : undefined;
  if (!run || !(LEADING_ZERO.test(run) || (!isJson && ONE_NUMBER.test(run)))) return undefined;
  return (
    `${shorten(run)} could be one number or several. ${fixFor(run)} ` +
    'Between numbers, put a space after the comma.'
  );
}

function runAt(text: string, node: ParsedNode): string | undefined {
  if (!isScalar(node)) return undefined;
  RUN.lastIndex = node.range[0];
  return RUN.exec(text)?.[0];
}

function fixFor(run: string): string {
  return /^[-+]?(\d+,(\d\d?|\d{4,12})|0,\d{3})$/.test(run)
    ? `Write decimals with a point: ${shorten(run.replace(',', '.'))}.`
    : 'Write decimals with a point, and no thousands separator.';
}
