import { type Figure, type Key, rowChart } from '@maintopt/charts';
import { type Appraisal, formatNumber, type Metrics, type Result } from '@maintopt/core';
import { appraised, figure, wholeOf } from '@maintopt/wording';
import { metricAxis } from '../scale';

export type Named = readonly [name: string, appraisal: Appraisal];

export function baselinesOf({ baselines: { current, runToFailure } }: Result): Named[] {
  return [
    ...(current ? [['Current plan', current] as const] : []),
    ['Run to failure', runToFailure],
  ];
}

/** The objective of some plans, as bars. Those that are `marked` stand out. */
export function standingsChart(
  result: Result,
  metrics: Metrics,
  plans: readonly Named[],
  marked: (appraisal: Appraisal) => boolean,
) {
  const name = result.objective.metric;
  const ends = plans.flatMap(([, { metrics, intervals }]) => [
    metrics[name],
    ...(intervals?.[name] ?? []),
  ]);
  return rowChart({
    x: metricAxis(metrics[name], result.units, ends, { zero: true }),
    rows: plans.map(([label, appraisal]) => ({
      name: label,
      value: appraised(appraisal, name, metrics[name]),
      bars: [{ from: 0, to: appraisal.metrics[name], series: marked(appraisal) ? 0 : 'muted' }],
      whisker: appraisal.intervals?.[name],
    })),
  });
}

export function savingFigure(result: Result, metrics: Metrics): Figure {
  const plans: Named[] = [['This plan', result], ...baselinesOf(result)];
  return {
    title: `${metrics[result.objective.metric].label} under each plan`,
    caption: `${result.objective.direction === 'minimize' ? 'Shorter' : 'Longer'} is better.`,
    chart: standingsChart(result, metrics, plans, (appraisal) => appraisal === result),
  };
}

/** The objective's parts; or if it has none, those of the first cost that has. */
export function causeFigures(result: Result, metrics: Metrics): Figure[] {
  const names = Object.keys(metrics);
  const partsOf = (whole: string) =>
    names.filter(
      (name) => wholeOf(name, metrics) === whole && metrics[name].unit === metrics[whole].unit,
    );
  const costs = names.filter((name) => metrics[name].unit.startsWith('cost'));
  const whole = [result.objective.metric, ...costs].find((name) => partsOf(name).length > 0);
  if (whole === undefined) return [];
  const baselines = baselinesOf(result);
  const valuesOf = (name: string) =>
    [result, ...baselines.map(([, each]) => each)].map(({ metrics }) => metrics[name]);
  const parts = partsOf(whole)
    .filter((name) => valuesOf(name).some((value) => value !== 0))
    .sort((a, b) => result.metrics[b] - result.metrics[a]);
  if (parts.length === 0) return [];
  const keys: Key[] = [
    { name: 'This plan', series: 0, mark: 'block' },
    ...baselines.map(([name], index): Key => ({ name, series: index + 1, mark: 'dot' })),
  ];
  const rows = parts.map((name) => {
    const [own, ...others] = valuesOf(name);
    const share = own / result.metrics[whole];
    return {
      name: metrics[name].label,
      value: figure(own, metrics[name]) + (share > 0 ? ` (${formatNumber(100 * share, 2)} %)` : ''),
      bars: [{ from: 0, to: own, series: 0 }],
      dots: others.map((x, index) => ({ x, series: index + 1 })),
    };
  });
  const x = metricAxis(metrics[whole], result.units, parts.flatMap(valuesOf), { zero: true });
  return [
    {
      title: `${metrics[whole].label} by cause`,
      caption: "The figures are this plan's, with their shares of its whole.",
      chart: rowChart({ x, rows, keys }),
    },
  ];
}
