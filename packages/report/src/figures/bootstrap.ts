import type { Bootstrap } from '@maintopt/analysis';
import { type Figure, xyChart } from '@maintopt/charts';
import type { Subject } from '../data/subject';
import { metricAxis } from '../scale';
import { binsOf } from './histogram';

export function bootstrapFigures({ samples }: Bootstrap, { metric, result }: Subject): Figure[] {
  const values = samples.map(({ recommended }) => recommended).filter(Number.isFinite);
  const own = result.metrics[result.objective.metric];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (!(high > low)) return [];
  const bins = binsOf(values, low, high, high);
  return [
    {
      title: `${metric.label} of this plan, as the records are resampled`,
      caption: `Over ${values.length} resamples, each with its lifetimes fitted again.`,
      chart: xyChart({
        x: metricAxis(metric, result.units, [own, ...bins.flatMap(({ from, to }) => [from, to])]),
        y: metricAxis(
          { label: 'Resamples', unit: 'probability' },
          {},
          bins.map(({ y }) => y),
          { zero: true },
        ),
        layers: [
          { kind: 'bars', faint: true, points: bins },
          { kind: 'rule', series: 1, name: 'With the records as they are', x: own },
        ],
      }),
    },
  ];
}
