import type { Metric, Metrics } from '@maintopt/core';

/** What one history adds up to over the horizon. */
export const emptyTotals = () => ({
  totalCost: 0,
  replacementCost: 0,
  repairCost: 0,
  inspectionCost: 0,
  setupCost: 0,
  disassemblyCost: 0,
  systemFailureCost: 0,
  systemFailures: 0,
  replacements: 0,
  repairs: 0,
  inspections: 0,
});

export type Totals = ReturnType<typeof emptyTotals>;
type Amount = keyof Totals;

const part = (of: Amount, label: string): Metric<Amount> => ({
  label,
  unit: 'cost',
  of,
  partOf: 'totalCost',
});
const count = (of: Amount, label: string): Metric<Amount> => ({ label, unit: 'count', of });

export const metrics: Metrics<Amount> = {
  totalCost: { label: 'Total cost', unit: 'cost', of: 'totalCost' },
  replacementCost: part('replacementCost', 'Replacement'),
  repairCost: part('repairCost', 'Repair'),
  inspectionCost: part('inspectionCost', 'Inspection'),
  setupCost: part('setupCost', 'Set-up'),
  disassemblyCost: part('disassemblyCost', 'Disassembly'),
  systemFailureCost: part('systemFailureCost', 'System failure'),
  systemFailures: count('systemFailures', 'System failures'),
  replacements: count('replacements', 'Components replaced'),
  repairs: count('repairs', 'Components repaired'),
  inspections: count('inspections', 'Components inspected'),
};
