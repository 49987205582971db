import type { LifetimeSpec } from '@maintopt/core';
import type { FitOptions } from './options';
import type { FailureRecords, InspectionRecords, Records } from './records';
import type { DelayTimeFits, DelayTimePair, FitResult, LifetimeFits } from './result';

export function fit(records: FailureRecords, options?: FitOptions): LifetimeFits;
export function fit(records: InspectionRecords, options?: FitOptions): DelayTimeFits;
export function fit(records: Records, options?: FitOptions): FitResult;
export function fit(): FitResult {
  throw new Error('Not built yet.');
}

export function refit<Model extends LifetimeSpec | DelayTimePair>(
  records: Records,
  model: Model,
  options?: Pick<FitOptions, 'falseNegative'>,
): Model | undefined;
export function refit(): undefined {
  throw new Error('Not built yet.');
}
