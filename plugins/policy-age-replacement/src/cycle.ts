import type { Metrics } from '@maintopt/core';

/** One cycle, from a new unit to its replacement; or the mean of all cycles. */
export type Cycle = {
  length: number;
  /** 1 if it ends in failure. */
  failed: number;
  /** What it costs, valued at its start, and the two parts of that. */
  presentCost: number;
  preventiveCost: number;
  failureCost: number;
  /** What paying 1 per unit of time throughout it costs, valued at its start. */
  presentLength: number;
};

const costPart = (label: string, of: keyof Cycle) =>
  ({ label, unit: 'cost/time', of, per: 'presentLength', partOf: 'costRate' }) as const;

/** Each is the mean of one amount, or a ratio of two means. The first is the default objective. */
export const metrics: Metrics<keyof Cycle> = {
  costRate: { label: 'Cost rate', unit: 'cost/time', of: 'presentCost', per: 'presentLength' },
  preventiveCostRate: costPart('Preventive replacements', 'preventiveCost'),
  failureCostRate: costPart('Failures', 'failureCost'),
  failureProbability: { label: 'Ends in failure', unit: 'probability', of: 'failed' },
  cycleLength: { label: 'Cycle length', unit: 'time', of: 'length' },
  meanTimeBetweenFailures: {
    label: 'Mean time between failures',
    unit: 'time',
    of: 'length',
    per: 'failed',
  },
};
