import type { Cycle } from './cycle';
import type { Parameters } from './parameters';

/** A unit is replaced when it fails or when it reaches a set age, whichever comes first. */
export function cycleOf(failureAt: number, replaceAt: number, parameters: Parameters): Cycle {
  const { costs, discountRate: rate } = parameters;
  const failed = failureAt <= replaceAt;
  const length = Math.min(failureAt, replaceAt);
  const presentCost = (failed ? costs.failure : costs.preventive) * Math.exp(-rate * length);
  return {
    length,
    failed: failed ? 1 : 0,
    presentCost,
    preventiveCost: failed ? 0 : presentCost,
    failureCost: failed ? presentCost : 0,
    presentLength: rate > 0 ? -Math.expm1(-rate * length) / rate : length,
  };
}
