import type { Appraisal, Metrics, Result } from '@maintopt/core';
import { appraised, heading } from './figures';
import type { TextTable } from './table';

/** The metrics, beside those of the baselines. A part is indented by two spaces under its whole. */
export function metricTable(result: Result, metrics: Metrics): TextTable {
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
  return { header, rows: rowsUnder(undefined, '') };
}

/** The metric of which one is a share, if there is one. */
export function wholeOf(name: string, metrics: Metrics): string | undefined {
  const { partOf } = metrics[name];
  return partOf !== undefined && partOf !== name && partOf in metrics ? partOf : undefined;
}
