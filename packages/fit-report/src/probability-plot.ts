import { type Axis, axisFor, type Figure, xyChart } from '@maintopt/charts';
import { type Comparison, curveLayers, dotRadius, RECORDS_SERIES, SHARES } from './comparison';

/** In the order in which they get a place on the axis. */
const TICKS = [
  0.1, 0.5, 0.9, 0.01, 0.99, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 0.999, 0.25, 0.03, 0.75, 3e-3,
  3e-4,
];
/** Ticks keep this share of the axis between them. */
const TICK_ROOM = 0.07;
const MARGIN = 0.4;

/** On Weibull paper, the height is the log of the cumulative hazard. */
const heightOf = (logSurvival: number) => Math.log(-logSurvival);

/** None if the records give no point on it. */
export function probabilityPlot(comparison: Comparison): Figure[] {
  const { estimate, start, ageLabel, event } = comparison;
  const { method, steps } = estimate;
  const points = steps
    .map(({ age, survival }, index) => {
      // A failure at a known age stands halfway down its step, so the last one has a place too.
      const before = method === 'Turnbull' ? survival : (steps[index - 1]?.survival ?? start);
      return { x: age, y: heightOf(Math.log((before + survival) / 2)) };
    })
    .filter(({ y }) => Number.isFinite(y));
  if (points.length === 0) return [];

  const [first, last] = [points[0], points[points.length - 1]];
  const factor = Math.max(1.3, Math.sqrt((2.5 * first.x) / last.x));
  const x = axisFor(ageLabel, [first.x / factor, last.x * factor], { log: true });
  const [left, right] = x.domain;
  const room = Math.max(MARGIN, 1 - (last.y - first.y) / 2);
  const label = `${event === 'failure' ? 'Failed' : 'Defective'} (%)`;
  const y = weibullAxis(label, first.y - room, last.y + room);
  const ages = SHARES.map((share) => left * (right / left) ** share);
  const radius = dotRadius(points);
  const chart = xyChart({
    x,
    y,
    layers: [
      { kind: 'dots', name: method, series: RECORDS_SERIES, radius, points },
      ...curveLayers(comparison, ages, heightOf),
    ],
    height: 290,
  });
  const caption = `On these axes a Weibull is a straight line, whose slope is its shape. A bend suggests another distribution, or two causes of ${event}s.`;
  return [{ title: 'Probability plot', caption, chart }];
}

function weibullAxis(label: string, low: number, high: number): Axis {
  const ticks: number[] = [];
  for (const share of TICKS) {
    const height = heightOf(Math.log1p(-share));
    const hasRoom = ticks.every((tick) => Math.abs(tick - height) > TICK_ROOM * (high - low));
    if (height >= low && height <= high && hasRoom) ticks.push(height);
  }
  const format = (height: number) =>
    String(Number((-100 * Math.expm1(-Math.exp(height))).toPrecision(4)));
  return { label, domain: [low, high], ticks, format };
}
