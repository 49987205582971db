import { refuse } from '@maintopt/files';
import type { Bytes } from '../bytes';
import type { TableOptions } from '../options';
import { EPOCH_1900, type Sheet } from '../sheet';
import { Decoder } from './decoder';
import { splitRows } from './split-rows';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' };
const DECLARATION = /^\ufeff*"?sep=(.)"?[,;\s]*$/i;
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\u0000-\u0008\u000e-\u0019]/g;

/** The file as each separator that it may have would split it. */
export function textSheets(bytes: Bytes, options: TableOptions): Sheet[] {
  const { name } = bytes;
  const decoder = new Decoder(bytes, options.encoding);
  const [head] = decoder.lines();
  const start = head.slice(0, 100).join('\n');
  if ((start.match(CONTROLS)?.length ?? 0) > Math.max(2, start.length / 50)) {
    refuse(name, 'This is a binary file, not a table. Save the table as CSV or xlsx.');
  }
  const [first = ''] = head.length > 0 ? head : [bytes.slice(0, 100).toString()];
  if (/^\s*(<[?!]?(xml|doctype|html|table)|\{\s*("|$)|\[\s*([{[]|$))/i.test(first)) {
    refuse(name, 'This is a web page, XML or JSON, not a table. Save the table as CSV or xlsx.');
  }
  const declared = DECLARATION.exec(first)?.[1];
  const known = options.separator ? SEPARATORS[options.separator] : declared;

  /** A spreadsheet does not show the line that declares the separator, so it is not row 1. */
  function* lines(): Generator<string[]> {
    let skipped = declared ? 1 : 0;
    for (const batch of decoder.lines()) {
      yield skipped ? batch.slice(skipped) : batch;
      skipped = 0;
    }
  }
  const present = Object.values(SEPARATORS).filter((it) => head.some((line) => line.includes(it)));
  // One column with decimal commas is told from two by a separator that does not split it.
  const possible = present.join() === ',' || present.length === 0 ? [',', ';'] : present;
  return (known ? [known] : possible).map((separator) => ({
    name,
    separator,
    epoch: EPOCH_1900,
    get guessed() {
      return decoder.guessed;
    },
    rows: () => splitRows(lines(), separator),
  }));
}
