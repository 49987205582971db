import type { Metrics, Result } from '@maintopt/core';
import { behind, distinctDigits, figure, heading } from './figures';
import type { TextTable } from './table';

/** The best figure for each number of inspections, and how far it is from the best of all. */
export function tradeOffTable(
  { tradeOff, objective, units }: Result,
  metrics: Metrics,
): TextTable | undefined {
  if (!tradeOff?.length) return undefined;
  const metric = metrics[objective.metric];
  const values = tradeOff.map((point) => point.objective);
  const best = objective.direction === 'minimize' ? Math.min(...values) : Math.max(...values);
  const digits = Math.min(6, distinctDigits(values));
  const rows = tradeOff.map(({ actions, objective: value }) => [
    String(actions),
    figure(value, metric, digits),
    behind(value, best),
  ]);
  return { header: ['Inspections', heading(metric, units), 'Off the best'], rows };
}
