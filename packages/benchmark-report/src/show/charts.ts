import { type Axis, dotChart, type Html, lineChart } from '@maintopt/charts';
import { WIDEST_GAP } from '../summary/gap-histogram';
import type { GapBand, SolverSummary } from '../summary/summary';
import { TARGETS, TIE } from '../summary/targets';
import { percent, short } from './figures';

const OPEN_ENDS = new Map([
  [TIE, '≤'],
  [WIDEST_GAP, '≥'],
]);
const compact = new Intl.NumberFormat('en', { notation: 'compact' });
const count = (value: number) => compact.format(value);
const roundUp = (value: number) => Number(`1e${Math.ceil(Math.log10(value) - 1e-9)}`);
const roundDown = (value: number) => Number(`1e${Math.floor(Math.log10(value) + 1e-9)}`);

function evaluationsAxis(points: readonly { evaluations: number }[]): Axis {
  const last = points[points.length - 1].evaluations;
  return { label: 'Evaluations', domain: [1, last], log: true, format: count };
}

/** A line starts once most runs have a feasible plan. Until 3 in 4 do, its band is open above. */
export function convergenceChart(series: readonly (readonly GapBand[])[]): Html {
  const drawn = series.map((bands) => bands.filter(({ median }) => median < Infinity));
  const gaps = drawn.flat().flatMap(({ median, high }) => (high < Infinity ? high : median));
  const top = Math.min(WIDEST_GAP, roundUp(Math.max(0.01, ...gaps)));
  const format = (gap: number) => (OPEN_ENDS.get(gap) ?? '') + short(100 * gap);
  return lineChart({
    x: evaluationsAxis(series[0]),
    y: { label: 'Gap to the reference (%)', domain: [TIE, top], log: true, format },
    series: drawn.map((bands) =>
      bands.map(({ evaluations, low, median, high }) => ({
        x: evaluations,
        y: median,
        band: [low, Math.min(top, high)],
      })),
    ),
  });
}

export function ecdfChart(solvers: readonly SolverSummary[]): Html {
  return lineChart({
    x: evaluationsAxis(solvers[0].ecdf),
    y: { label: 'Targets reached (%)', domain: [0, 1], format: (share) => short(100 * share) },
    series: solvers.map(({ ecdf }) => ecdf.map((each) => ({ x: each.evaluations, y: each.share }))),
  });
}

export function runningTimeChart(solvers: readonly SolverSummary[]): Html {
  const series = solvers.map(({ runningTimes }) =>
    runningTimes.map(({ target, evaluations }) => ({ x: target, y: evaluations })),
  );
  const hardest = Math.min(...series[0].map(({ x }) => x));
  const met = series.map((points) => points.filter(({ y }) => y < Infinity));
  const times = met.flat().map(({ y }) => y);
  const top = roundUp(Math.max(10, ...times));
  const bottom = roundDown(Math.min(top / 10, ...times));
  return lineChart({
    x: { label: 'Target gap', domain: [TARGETS[0], hardest], log: true, format: percent },
    y: { label: 'Expected evaluations', domain: [bottom, top], log: true, format: count },
    series: met,
    dots: true,
  });
}

export function rankChart(solvers: readonly SolverSummary[], last: number): Html {
  const stride = Math.ceil(last / 10);
  const ticks = Array.from({ length: Math.ceil(last / stride) }, (_, index) => 1 + index * stride);
  return dotChart({
    x: { label: 'Mean rank (1 is best)', domain: [1, last], ticks, format: (rank) => short(rank) },
    rows: solvers.map(({ name, meanRank }) => ({ name, value: meanRank })),
  });
}
