import { axisFor, type Figure, type Layer, MAX_SERIES, xyChart } from '@maintopt/charts';
import type { Metrics, Result } from '@maintopt/core';
import { metricAxis } from '../scale';

const MOST_POINTS = 300;

/** The best objective so far in each run. A run alone needs no name. */
export function convergenceFigures(
  runs: readonly { readonly name?: string; readonly result: Result }[],
  metrics: Metrics,
): Figure[] {
  const traced = runs.filter(({ result }) => result.trace.length > 0).slice(0, MAX_SERIES);
  if (traced.length === 0) return [];
  const lines = traced.map(({ result: { trace, evaluations } }) => {
    const stride = Math.ceil(trace.length / MOST_POINTS);
    const gains = trace
      .filter((_, index) => index < MOST_POINTS || index % stride === 0)
      .map((gain) => ({ x: Math.max(1, gain.evaluations), y: gain.objective }));
    return [...gains, { x: Math.max(1, evaluations), y: trace[trace.length - 1].objective }];
  });
  const layers = lines.flatMap((points, series): Layer[] => [
    { kind: 'line', step: true, series, name: traced[series].name, points },
    { kind: 'dots', series, points: points.slice(-1) },
  ]);
  const [{ objective, units, replications }] = traced.map(({ result }) => result);
  const all = lines.flat();
  const noise =
    replications === undefined
      ? ''
      : " These are the search's own estimates, which lean to the hopeful side.";
  return [
    {
      title: 'Convergence',
      caption: `The best feasible plan so far, as the search went on.${noise}`,
      chart: xyChart({
        x: axisFor('Evaluations (logarithmic)', [1, ...all.map(({ x }) => x)], { log: true }),
        y: metricAxis(
          metrics[objective.metric],
          units,
          all.map(({ y }) => y),
        ),
        layers,
      }),
    },
  ];
}
