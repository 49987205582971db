import type { Metrics } from '@maintopt/core';
import type { Parameters } from './parameters';

/** What one history adds up to over the horizon. */
export type Totals = {
  totalCost: number;
  inspectionCost: number;
  labourCost: number;
  sparePartsCost: number;
  downtimeCost: number;
  preventiveCost: number;
  failureCost: number;
  inspections: number;
  preventiveRepairs: number;
  failures: number;
  downtime: number;
  operatingTime: number;
  /** Operating time and downtime together. */
  elapsedTime: number;
} & Record<LevelCount, number>;

type LevelCount = `repairsAtLevel${number}`;

/** Users count levels from 1. */
export const countOfLevel = (index: number): LevelCount => `repairsAtLevel${index + 1}`;

const cost = (label: string, of: keyof Totals) => ({ label, unit: 'cost', of }) as const;
const part = (label: string, of: keyof Totals) => ({ ...cost(label, of), partOf: 'totalCost' });
const count = (label: string, of: keyof Totals) => ({ label, unit: 'count', of }) as const;

export function metrics({ levels, riskLevel: level }: Parameters): Metrics<keyof Totals> {
  const percent = `${Number((100 * level).toPrecision(12))} %`;
  const byLevel = levels.map(({ name }, index) => {
    const of = countOfLevel(index);
    return [of, { ...count(`Found ${name}`, of), partOf: 'preventiveRepairs' }] as const;
  });
  return {
    totalCost: cost('Total cost', 'totalCost'),
    inspectionCost: part('Inspection', 'inspectionCost'),
    labourCost: part('Labour', 'labourCost'),
    sparePartsCost: part('Spare parts', 'sparePartsCost'),
    downtimeCost: part('Downtime', 'downtimeCost'),
    valueAtRisk: {
      ...cost(`Value at risk, ${percent}`, 'totalCost'),
      tail: { statistic: 'valueAtRisk', level },
    },
    conditionalValueAtRisk: {
      ...cost(`Conditional value at risk, ${percent}`, 'totalCost'),
      tail: { statistic: 'conditionalValueAtRisk', level },
    },
    preventiveCost: cost('Cost of preventive repairs', 'preventiveCost'),
    failureCost: cost('Cost of failures', 'failureCost'),
    inspections: count('Inspections', 'inspections'),
    preventiveRepairs: count('Preventive repairs', 'preventiveRepairs'),
    ...Object.fromEntries(byLevel),
    failures: count('Failures', 'failures'),
    downtime: { label: 'Time in repair', unit: 'time', of: 'downtime' },
    availability: {
      label: 'Availability',
      unit: 'probability',
      of: 'operatingTime',
      per: 'elapsedTime',
    },
  };
}
