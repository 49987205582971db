import type { Cycle } from './cycle';
import type { Parameters } from './parameters';

/** A unit is replaced when it fails or when it reaches a set age, whichever comes first. */
export function cycleOf(failureAt: number, replaceAt: number, parameters: Parameters): Cycle {
  const { costs, discountRate: rate } = parameters;
  const failed = failureAt <= replaceAt;
  const length = Math.min(failureAt, replaceAt);
  return {
    length,
    failed: failed ? 1 : 0,
    presentCost: (failed ? costs.failure : costs.preventive) * Math.exp(-rate * length),
    presentLength: rate > 0 ? -Math.expm1(-rate * length) / rate : length,
  };
}
