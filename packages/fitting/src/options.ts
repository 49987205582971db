import { InputError, type InputIssue, unknownName } from '@maintopt/core';
import type { Records } from './records';

const MOST_MISSED = 0.9;

/** The lifetimes that can be fitted. `mixture` is of two Weibulls. */
export const DISTRIBUTIONS = [
  'weibull',
  'exponential',
  'gamma',
  'lognormal',
  'loglogistic',
  'gompertz',
  'mixture',
] as const;

export interface FitOptions {
  /** One of `DISTRIBUTIONS`, for the lifetime or the time to defect. By default, all. */
  readonly distribution?: string;
  /** Inspection records only: the delay time's distribution, any but `mixture`. By default, exponential. */
  readonly delay?: string;
  /** Inspection records only: the known chance that an inspection misses a defect. By default, 0. */
  readonly falseNegative?: number;
  /** Fixes the random starts of the search for a mixture. By default, 1. */
  readonly seed?: number;
}

/** @throws InputError for an option that is wrong, or that these records have no use for. */
export function checkOptions(options: FitOptions, kind: Records['kind']): void {
  const { distribution, delay, falseNegative, seed } = options;
  const issues: InputIssue[] = [];
  const refuse = (option: keyof FitOptions, message: string) =>
    issues.push({ path: [option], message });
  const known: readonly string[] = DISTRIBUTIONS;
  if (distribution === 'fixed') refuse('distribution', 'Only a continuous lifetime can be fitted.');
  else if (distribution !== undefined && !known.includes(distribution)) {
    refuse('distribution', unknownName('distribution', distribution, known));
  }
  if (seed !== undefined && !Number.isSafeInteger(seed)) refuse('seed', 'Give a whole number.');
  if (kind === 'failures') {
    const message = 'This is for inspection records, and these are failure records. Remove it.';
    if (delay !== undefined) refuse('delay', message);
    if (falseNegative) refuse('falseNegative', message);
  } else {
    const delays = known.filter((id) => id !== 'mixture');
    if (delay !== undefined && !delays.includes(delay)) {
      refuse('delay', unknownName('distribution for a delay time', delay, delays));
    }
    if (falseNegative !== undefined && !(falseNegative >= 0 && falseNegative <= MOST_MISSED)) {
      refuse('falseNegative', `Give a probability from 0 to ${MOST_MISSED}.`);
    }
  }
  if (issues.length > 0) throw new InputError(issues, 'options');
}
