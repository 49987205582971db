import type { Metrics } from '@maintopt/core';
import type { Asset } from './parameters';

/** One cycle, from a new unit to its replacement; or the mean of all cycles. */
export type Cycle = {
  length: number;
  inspections: number;
  /** The four ways to end, which sum to 1. */
  failed: number;
  defectFound: number;
  opportunityTaken: number;
  reachedAge: number;
  cost: number;
  inspectionCost: number;
  preventiveCost: number;
  opportunityCost: number;
  failureCost: number;
};

export const emptyCycle = (): Cycle => ({
  length: 0,
  inspections: 0,
  failed: 0,
  defectFound: 0,
  opportunityTaken: 0,
  reachedAge: 0,
  cost: 0,
  inspectionCost: 0,
  preventiveCost: 0,
  opportunityCost: 0,
  failureCost: 0,
});

/** Sets the costs of a cycle's inspections, and of the way in which it ends. */
export function settle(cycle: Cycle, { costs }: Asset): Cycle {
  cycle.inspectionCost = costs.inspection * cycle.inspections;
  cycle.preventiveCost = costs.preventive * (cycle.defectFound + cycle.reachedAge);
  cycle.opportunityCost = costs.opportunity * cycle.opportunityTaken;
  cycle.failureCost = costs.failure * cycle.failed;
  cycle.cost =
    cycle.inspectionCost + cycle.preventiveCost + cycle.opportunityCost + cycle.failureCost;
  return cycle;
}

const costPart = (label: string, of: keyof Cycle) =>
  ({ label, unit: 'cost/time', of, per: 'length', partOf: 'costRate' }) as const;

const ending = (label: string, of: keyof Cycle) => ({ label, unit: 'probability', of }) as const;

export const metrics: Metrics<keyof Cycle> = {
  costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' },
  inspectionCostRate: costPart('Inspections', 'inspectionCost'),
  preventiveCostRate: costPart('Preventive replacements', 'preventiveCost'),
  opportunityCostRate: costPart('Replacements at opportunities', 'opportunityCost'),
  failureCostRate: costPart('Failures', 'failureCost'),
  cycleLength: { label: 'Cycle length', unit: 'time', of: 'length' },
  meanTimeBetweenFailures: {
    label: 'Mean time between failures',
    unit: 'time',
    of: 'length',
    per: 'failed',
  },
  failureFrequency: { label: 'Failure frequency', unit: '1/time', of: 'failed', per: 'length' },
  expectedInspections: { label: 'Inspections per cycle', unit: 'count', of: 'inspections' },
  failureProbability: ending('Ends in failure', 'failed'),
  defectFoundProbability: ending('Ends on a defect found', 'defectFound'),
  opportunityProbability: ending('Ends at an opportunity', 'opportunityTaken'),
  ageReplacementProbability: ending('Ends at replacement age', 'reachedAge'),
};
