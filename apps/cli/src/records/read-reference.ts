import { type LocatedDocument, SourceError } from '@maintopt/files';
import { readRecords, tableOptions, tableOptionsOf, timeUnitOf } from '@maintopt/tables';
import type { Problem } from 'maintopt';
import { existsSync } from 'node:fs';
import type { Reference } from './references';

/** The records of a reference, with their ages in the problem's unit of time. */
export async function readReference(document: LocatedDocument, reference: Reference, file: string) {
  const options = tableOptionsOf(reference);
  const timeUnit = options.timeUnit ?? timeUnitOf((document.value as Problem).units?.time);
  try {
    const { records, notes } = await readRecords({ file }, { ...options, timeUnit });
    return { records, notes: notes.map(withKeys) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const faults = error.faults.map((fault) => ({ ...fault, message: withKeys(fault.message) }));
    const settled = faults.some(({ message }, at) => message !== error.faults[at].message);
    const advice = [
      'These records cannot be read.',
      ...(settled ? ['Add the key that settles it beside this one.'] : []),
      ...(existsSync(file) ? [] : ["Their path starts from the problem file's folder."]),
    ];
    const named = document.blame([
      { path: [...reference.path, 'records'], message: advice.join(' ') },
    ]);
    throw new SourceError([...named.faults, ...faults]);
  }
}

/** The reader's advice names flags, and here those are keys: `--date-order dmy` is `dateOrder: dmy`. */
function withKeys(message: string): string {
  return message.replace(
    /--([a-z]+(?:-[a-z]+)?)( (?=\S))?/g,
    (flag, name: string, value?: string) => {
      const key = name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());
      return Object.hasOwn(tableOptions.shape, key) ? `${key}${value ? ': ' : ''}` : flag;
    },
  );
}
