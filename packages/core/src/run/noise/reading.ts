import type { Estimate, Sample } from '../../contracts/evaluator';

/** An estimate by a noisy evaluator. */
export type Simulated = Required<Estimate>;

/** One metric of one plan, as a number of histories gave it. It outlives the sample. */
export interface Reading {
  readonly value: number;
  readonly error: number;
  readonly sections: ReturnType<Sample['sections']>;
}

export function simulated(estimate: Estimate): Simulated {
  if (estimate.sample) return estimate as Simulated;
  throw new Error('An evaluator that is noisy must give each estimate a sample.');
}

export function read(estimate: Simulated, metric: number): Reading {
  const { sample } = estimate;
  return {
    value: estimate.value(metric),
    error: sample.standardError(metric),
    sections: sample.sections(metric),
  };
}

/** The standard error of a - weight * b, for two readings of the same histories. */
export function pairedError(a: Reading, b: Reading, weight = 1): number {
  if (!Number.isFinite(a.error + b.error)) return Infinity;
  const differences = a.sections.map((section, index) => section - weight * b.sections[index]);
  return Math.sqrt(covariance(differences, differences) / differences.length);
}

/** How much of b's luck a shares, from 0 to 1: the slope of its sections on b's. */
export function sharedLuck(a: Reading, b: Reading): number {
  const slope = covariance(a.sections, b.sections) / covariance(b.sections, b.sections);
  return slope > 0 ? Math.min(1, slope) : 0;
}

function covariance(a: Float64Array, b: Float64Array): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] - meanA) * (b[index] - meanB);
  return sum / (a.length - 1);
}

function mean(values: Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}
