import type { Metrics } from '@maintopt/core';
import type { Asset } from './parameters';

/** One cycle, from a new unit to the visit that replaces it; or the mean of all cycles. */
export type Cycle = {
  length: number;
  downtime: number;
  inspections: number;
  /** 1 if the unit has failed when it is replaced. */
  failed: number;
  uptime: number;
  cost: number;
  visitCost: number;
  inspectionCost: number;
  preventiveCost: number;
  failureCost: number;
  downtimeCost: number;
};

export const emptyCycle = (): Cycle => ({
  length: 0,
  downtime: 0,
  inspections: 0,
  failed: 0,
  uptime: 0,
  cost: 0,
  visitCost: 0,
  inspectionCost: 0,
  preventiveCost: 0,
  failureCost: 0,
  downtimeCost: 0,
});

/** Works out the uptime and the costs from the first four amounts. */
export function settle(cycle: Cycle, { costs }: Asset, visitInterval: number): Cycle {
  cycle.uptime = cycle.length - cycle.downtime;
  cycle.visitCost = (costs.visit * cycle.length) / visitInterval;
  cycle.inspectionCost = costs.inspection * cycle.inspections;
  cycle.preventiveCost = costs.preventive * (1 - cycle.failed);
  cycle.failureCost = costs.failure * cycle.failed;
  cycle.downtimeCost = costs.downtime * cycle.downtime;
  cycle.cost =
    cycle.visitCost +
    cycle.inspectionCost +
    cycle.preventiveCost +
    cycle.failureCost +
    cycle.downtimeCost;
  return cycle;
}

const costPart = (label: string, of: keyof Cycle) =>
  ({ label, unit: 'cost/time', of, per: 'length', partOf: 'costRate' }) as const;

export const metrics: Metrics<keyof Cycle> = {
  costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' },
  visitCostRate: costPart('Visits', 'visitCost'),
  inspectionCostRate: costPart('Inspections', 'inspectionCost'),
  preventiveCostRate: costPart('Preventive replacements', 'preventiveCost'),
  failureCostRate: costPart('Failures', 'failureCost'),
  downtimeCostRate: costPart('Downtime', 'downtimeCost'),
  failureProbability: { label: 'Ends in failure', unit: 'probability', of: 'failed' },
  availability: { label: 'Availability', unit: 'probability', of: 'uptime', per: 'length' },
  meanTimeBetweenFailures: {
    label: 'Mean time between failures',
    unit: 'time',
    of: 'length',
    per: 'failed',
  },
  cycleLength: { label: 'Cycle length', unit: 'time', of: 'length' },
  expectedInspections: { label: 'Inspections per cycle', unit: 'count', of: 'inspections' },
};
