import type { FittedLifetime } from '@maintopt/analysis';
import { WIDTH, wrap } from '../show/layout';
import { printNotice } from '../show/notice';
import { printLines } from '../show/terminal';

/** Says what was fitted: above a table, or on standard error if the output is for a program. */
export function showFits(fitted: readonly FittedLifetime[], forProgram: boolean): void {
  const nameOf = (path: string) => path.replace(/^parameters\./, '');
  const sentences = fitted.map(({ path, summary }) => `${nameOf(path)}: ${summary}`);
  if (forProgram) sentences.forEach(printNotice);
  else if (fitted.length > 0)
    printLines([...sentences.flatMap((text) => wrap(text, WIDTH, '  ')), '']);
  for (const { path, records, notes, warnings } of fitted) {
    for (const note of notes) printNotice(`${records}: ${note}`);
    for (const warning of warnings) printNotice(`Warning: ${nameOf(path)}: ${warning}`);
  }
}
