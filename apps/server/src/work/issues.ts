import type { Issue } from '@maintopt/api';
import { InputError, type Path, PluginError } from '@maintopt/core';
import { SourceError } from '@maintopt/files';
import { AmbiguityError } from '@maintopt/tables';
import { ApiError } from '../api-error';

const MOST_ISSUES = 100;

type Locate = (path: Path, subject: InputError['subject']) => Path;

/** The library's paths start in the problem or in the options, and a study's in the request. */
const inRequest: Locate = (path, subject) =>
  subject === 'options' && path[0] === 'study' ? path : [subject, ...path];

/** What an error finds wrong with a request. Any other error is thrown on. */
export function issuesOf(error: unknown, locate = inRequest): Issue[] {
  if (error instanceof ApiError && error.code === 'invalid') return error.issues;
  if (error instanceof AmbiguityError) {
    const { option, cause, choices } = error.question;
    return [
      { path: [option], message: cause, place: error.faults[0].place, choices: [...choices] },
    ];
  }
  if (error instanceof SourceError) {
    return error.faults
      .slice(0, MOST_ISSUES)
      .map(({ place, path = [], message }) => ({ path: ['file', ...path], message, place }));
  }
  if (!(error instanceof InputError) || error instanceof PluginError) throw error;
  return error.issues
    .slice(0, MOST_ISSUES)
    .map(({ path, message }) => ({ path: [...locate(path, error.subject)], message }));
}

export function invalid(issues: Issue[]): ApiError {
  const [{ place, path, message }] = issues;
  const first = [place ?? path.join('.'), message].filter(Boolean).join(': ');
  const more = issues.length > 1 ? ` (And ${issues.length - 1} more.)` : '';
  return new ApiError('invalid', first + more, issues);
}

/** Does some work whose paths start elsewhere in the request. */
export function located<T>(locate: Locate, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw invalid(issuesOf(error, locate));
  }
}
