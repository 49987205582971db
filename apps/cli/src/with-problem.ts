import type { FittedLifetime, RecordSource } from '@maintopt/analysis';
import { parseAssignment, readDocument } from '@maintopt/files';
import { InputError, type Problem } from 'maintopt';
import type { ProblemFlags } from './flags';

/** What became of the records that a problem names. The lists are empty if it names none. */
export interface Fits {
  /** The problem as it was written. */
  readonly stated: Problem;
  readonly fitted: readonly FittedLifetime[];
  readonly sources: readonly RecordSource[];
  readonly files: readonly string[];
}

/**
 * Does some work on a problem file, and turns what it finds wrong into places in that file. The work
 * gets fitted lifetimes in the place of records.
 */
export async function withProblem<T>(
  file: string,
  flags: ProblemFlags & { readonly csv?: boolean },
  work: (problem: Problem, fits: Fits) => Promise<T>,
): Promise<T> {
  const assignments = (flags.set ?? []).map((text) => parseAssignment('--set', text));
  const document = (await readDocument(file)).with(assignments);
  const stated = document.value as Problem;
  try {
    const paths = pathsWithRecords(stated, []);
    if (paths.length === 0)
      return await work(stated, { stated, fitted: [], sources: [], files: [] });
    const { fitRecords, showFits } = await import('./records/index.js');
    const { problem, ...fits } = await fitRecords(document, file, paths);
    showFits(fits.fitted, Boolean(flags.json ?? flags.csv));
    return await work(problem, { stated, ...fits });
  } catch (error) {
    const inFile = error instanceof InputError && error.subject === 'problem';
    throw inFile ? document.blame(error.issues) : error;
  }
}

/** What JSON output says of the fits: nothing, if there are none. */
export const fittedKey = (fitted: Fits['fitted']) => (fitted.length > 0 ? { fitted } : {});

function pathsWithRecords(value: unknown, path: string[]): string[][] {
  if (typeof value !== 'object' || value === null) return [];
  const inside = Object.entries(value).flatMap(([key, part]) =>
    pathsWithRecords(part, [...path, key]),
  );
  return Object.hasOwn(value, 'records') ? [path, ...inside] : inside;
}
