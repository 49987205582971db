import { InputError, type Problem } from '@maintopt/core';
import { assignAll, SourceError } from '@maintopt/files';
import type { StudyPoint } from './study';

type Values = StudyPoint['values'];

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(whole: unknown, path: readonly string[]): unknown {
  return path.reduce<unknown>(
    (holder, key) =>
      typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key)
        ? (holder as Record<string, unknown>)[key]
        : undefined,
    whole,
  );
}

/** Without the rounding errors of decimal arithmetic: 0.3, not 0.30000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(14));

/** The path as people know it: a list's entry goes by its name, if it has one. */
export function labelOf(problem: Problem, path: string): string {
  const keys = path.split('.');
  const named = keys.map((key, at) => {
    const name = valueAt(problem, [...keys.slice(0, at + 1), 'name']);
    const listed = Array.isArray(valueAt(problem, keys.slice(0, at)));
    return listed && typeof name === 'string' ? name : key;
  });
  return named.slice(1).join('.');
}

/** If the path is that of a mixture's weight, the paths of all that mixture's weights. */
export function weightsBeside(problem: Problem, path: string): string[] {
  const [, at] = /^(.*)\.components\.\d+\.weight$/.exec(path) ?? [];
  const mixture = at && valueAt(problem, at.split('.'));
  if (!isMapping(mixture) || mixture.type !== 'mixture') return [];
  return (mixture.components as unknown[]).map((_, index) => `${at}.components.${index}.weight`);
}

/** The problem with some values changed. A mixture's other weights make up the sum of 1. */
export function changed(problem: Problem, values: Values): Problem {
  const assignments = Object.entries({ ...balancing(problem, values), ...values }).map(
    ([path, value]) => ({ place: '', path: path.split('.'), value }),
  );
  try {
    return assignAll(problem, assignments) as Problem;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new InputError(error.faults.map(({ path = [], message }) => ({ path, message })));
  }
}

function balancing(problem: Problem, values: Values): Values {
  const stated = (path: string) => valueAt(problem, path.split('.')) as number;
  const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
  const entries = Object.keys(values).flatMap((varied) => {
    const weights = weightsBeside(problem, varied);
    const free = weights.filter((path) => !(path in values));
    const taken = sum(weights.map((path) => Number(values[path]) || 0));
    const [left, before] = [Math.max(0, 1 - taken), sum(free.map(stated))];
    const share = (path: string) => (before > 0 ? stated(path) / before : 1 / free.length);
    return free.map((path) => [path, tidy(left * share(path))] as const);
  });
  return Object.fromEntries(entries);
}
