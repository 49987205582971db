import { type Figure, xyChart } from '@maintopt/charts';
import type { Units } from '@maintopt/core';
import { count, figure } from '@maintopt/wording';
import type { CostSample } from '../data/cost-sample';
import { metricAxis } from '../scale';
import { binsOf } from './histogram';

/** The share of histories that the chart reaches. */
const SHOWN = 0.999;

export function distributionFigure(sample: CostSample, units: Units): Figure {
  const { metric, costs, mean, level, valueAtRisk, conditionalValueAtRisk } = sample;
  const marks = [mean, valueAtRisk, conditionalValueAtRisk].filter(Number.isFinite);
  const usual = Math.max(costs[Math.floor(SHOWN * (costs.length - 1))], ...marks);
  const high = usual > costs[0] ? usual : costs[costs.length - 1];
  const edge = Number.isFinite(valueAtRisk) ? valueAtRisk : high;
  const bins = binsOf(costs, costs[0], high, edge);
  const percent = (share: number) => `${Number((100 * share).toPrecision(10))} %`;
  const named = (name: string, x: number) => ({
    kind: 'rule' as const,
    x,
    name: `${name}: ${figure(x, metric)}`,
  });
  const ends = bins.flatMap(({ from, to }) => [costs[0] < 0 ? from : Math.max(0, from), to]);
  return {
    title: `${metric.label}: its spread and its tail`,
    caption: `Over ${count(costs.length, 'simulated history', 'simulated histories')}. ${percent(level)} stay within the value at risk (VaR); the worst ${percent(1 - level)} average the conditional value at risk (CVaR).`,
    chart: xyChart({
      x: metricAxis(metric, units, [...ends, ...marks]),
      y: metricAxis(
        { label: 'Histories', unit: 'probability' },
        units,
        bins.map(({ y }) => y),
        { zero: true },
      ),
      layers: [
        { kind: 'bars', faint: true, points: bins.filter(({ from }) => from < edge) },
        {
          kind: 'bars',
          series: 1,
          name: 'The tail',
          points: bins.filter(({ from }) => from >= edge),
        },
        { ...named('Mean', mean), series: 0 },
        { ...named('VaR', valueAtRisk), series: 1 },
        { ...named('CVaR', conditionalValueAtRisk), series: 3 },
      ],
    }),
  };
}
