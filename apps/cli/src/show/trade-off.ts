import { formatNumber, type Metrics, type Result } from 'maintopt';
import { distinctDigits, figure, heading } from './figures';
import { table } from './layout';

/** The best figure for each number of inspections, and how far it is from the best of all. */
export function tradeOffLines({ tradeOff, objective, units }: Result, metrics: Metrics): string[] {
  if (!tradeOff?.length) return [];
  const metric = metrics[objective.metric];
  const values = tradeOff.map((point) => point.objective);
  const best = objective.direction === 'minimize' ? Math.min(...values) : Math.max(...values);
  const digits = Math.min(6, distinctDigits(values));
  const rows = tradeOff.map(({ actions, objective: value }) => [
    String(actions),
    figure(value, metric, digits),
    behind(value, best),
  ]);
  return table(
    [['Inspections', heading(metric, units), 'Off the best'], ...rows],
    ['right', 'right', 'right'],
    1,
  );
}

/** How far a value is from the best, as a share of it. */
export function behind(value: number, best: number): string {
  if (value === best) return 'best';
  const share = Math.abs(value / best - 1);
  if (!Number.isFinite(share)) return '';
  return share < 1e-5 ? '< 0.001 %' : `${formatNumber(100 * share, 2)} %`;
}
