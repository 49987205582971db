import type { Appraisal, Metrics, Result } from 'maintopt';
import { appraised, heading } from './figures';
import { table } from './layout';

/** The metrics, beside those of the plans that the result is measured against. */
export function metricLines(result: Result, metrics: Metrics): string[] {
  const { current, runToFailure } = result.baselines;
  const columns: [string, Appraisal][] = [['This plan', result]];
  if (current) columns.push(['Current plan', current]);
  columns.push(['Run to failure', runToFailure]);

  const matters = (name: string) =>
    metrics[name].partOf === undefined ||
    name === result.objective.metric ||
    columns.some(([, appraisal]) => appraisal.metrics[name] !== 0);
  const rowsUnder = (whole: string | undefined, indent: string): string[][] =>
    Object.keys(metrics)
      .filter((name) => wholeOf(name, metrics) === whole && matters(name))
      .flatMap((name) => {
        const metric = metrics[name];
        const inherited = whole !== undefined && metrics[whole].unit === metric.unit;
        const cells = columns.map(([, appraisal]) => appraised(appraisal, name, metric));
        const label = indent + (inherited ? metric.label : heading(metric, result.units));
        return [[label, ...cells], ...rowsUnder(name, `${indent}  `)];
      });

  const header = ['', ...columns.map(([title]) => title)];
  const sides = header.map((_, column) => (column === 0 ? 'left' : 'right'));
  return table([header, ...rowsUnder(undefined, '')], sides, 0);
}

function wholeOf(name: string, metrics: Metrics): string | undefined {
  const { partOf } = metrics[name];
  return partOf !== undefined && partOf !== name && partOf in metrics ? partOf : undefined;
}
