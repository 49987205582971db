import { parseAssignment, readDocument } from '@maintopt/files';
import { InputError, type Problem } from 'maintopt';
import type { ProblemFlags } from './flags';

/** Does some work on a problem file, and turns what it finds wrong into places in that file. */
export async function withProblem<T>(
  file: string,
  { set = [] }: ProblemFlags,
  work: (problem: Problem) => Promise<T>,
): Promise<T> {
  const assignments = set.map((text) => parseAssignment('--set', text));
  const document = (await readDocument(file)).with(assignments);
  try {
    return await work(document.value as Problem);
  } catch (error) {
    const inFile = error instanceof InputError && error.subject === 'problem';
    throw inFile ? document.blame(error.issues) : error;
  }
}
