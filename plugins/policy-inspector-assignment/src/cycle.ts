import type { Metrics } from '@maintopt/core';
import type { Asset } from './parameters';

/** One cycle, from a new unit to its replacement; or the mean of all cycles. */
export type Cycle = {
  length: number;
  inspections: number;
  /** The four ways to end, which sum to 1. */
  failed: number;
  defectFound: number;
  falseAlarm: number;
  reachedAge: number;
  cost: number;
  inspectionCost: number;
  hiringCost: number;
  preventiveCost: number;
  failureCost: number;
};

export const emptyCycle = (): Cycle => ({
  length: 0,
  inspections: 0,
  failed: 0,
  defectFound: 0,
  falseAlarm: 0,
  reachedAge: 0,
  cost: 0,
  inspectionCost: 0,
  hiringCost: 0,
  preventiveCost: 0,
  failureCost: 0,
});

/** Adds the cost of hiring the teams that a plan names, and of the way in which the cycle ends. */
export function settle(cycle: Cycle, { costs, teams }: Asset, named: readonly number[]): Cycle {
  cycle.hiringCost = 0;
  for (let team = 0; team < teams.length; team++) {
    const { hiringCost } = teams[team];
    if (hiringCost > 0 && named.includes(team)) cycle.hiringCost += hiringCost;
  }
  cycle.failureCost = costs.failure * cycle.failed;
  cycle.preventiveCost =
    costs.preventive * (cycle.defectFound + cycle.falseAlarm + cycle.reachedAge);
  cycle.cost = cycle.inspectionCost + cycle.hiringCost + cycle.preventiveCost + cycle.failureCost;
  return cycle;
}

const costPart = (label: string, of: keyof Cycle) =>
  ({ label, unit: 'cost/time', of, per: 'length', partOf: 'costRate' }) as const;

const ending = (label: string, of: keyof Cycle) => ({ label, unit: 'probability', of }) as const;

export const metrics: Metrics<keyof Cycle> = {
  costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' },
  inspectionCostRate: costPart('Inspections', 'inspectionCost'),
  hiringCostRate: costPart('Hiring', 'hiringCost'),
  preventiveCostRate: costPart('Preventive replacements', 'preventiveCost'),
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
  falseAlarmProbability: ending('Ends on a false alarm', 'falseAlarm'),
  ageReplacementProbability: ending('Ends at replacement age', 'reachedAge'),
};
