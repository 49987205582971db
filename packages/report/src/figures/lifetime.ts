import { type Axis, axisFor, type Layer, xyChart } from '@maintopt/charts';
import { formatNumber, type LifetimeModel, type Units } from '@maintopt/core';
import { type PlainFigure, plainFigure } from '../report';
import { ascending, evenly, titled } from '../scale';

const POINTS = 100;
const MOST_ATOMS = 8;

/** A lifetime's density, as a preview. */
export function lifetimeFigure(lifetime: LifetimeModel, units: Units = {}): PlainFigure {
  const x = axisFor(titled('Time', 'time', units), [usualEnd(lifetime)], { zero: true });
  const [low, median, high] = [0.05, 0.5, 0.95].map((p) => formatNumber(lifetime.quantile(p), 3));
  return plainFigure({
    title: 'Density',
    caption: `Mean ${formatNumber(lifetime.mean, 3)}, median ${median}; 90 % lie from ${low} to ${high}.`,
    chart: xyChart({ x, ...densityPanel(lifetime, 'Density', x, units), height: 170 }),
  });
}

/** The age by which nearly all have ended, unless a heavy tail puts that far beyond the rest. */
export function usualEnd(lifetime: LifetimeModel): number {
  const end = Math.min(lifetime.quantile(0.995), 3 * lifetime.quantile(0.9) || Infinity);
  return lifetime.atoms?.length ? 1.1 * end : end;
}

export function densityPanel(lifetime: LifetimeModel, label: string, x: Axis, units: Units) {
  const end = x.domain[1];
  const even = evenly(end / POINTS / 2, end, POINTS);
  // Quantiles find a peak that is too narrow for the even ages.
  const likely = evenly(0.002, 0.998, POINTS / 2).map((p) => lifetime.quantile(p));
  const points = ascending([0, ...even, ...likely])
    .map((age) => ({ x: age, y: lifetime.density(age) }))
    .filter((point) => point.x <= end && Number.isFinite(point.y));
  // A density that is infinite at 0 must not set the scale.
  const from = Number.isFinite(lifetime.density(0)) ? 0 : even[1];
  const heights = points.filter((point) => point.x >= from).map(({ y }) => y);
  const atoms = (lifetime.atoms ?? []).slice(0, MOST_ATOMS).map(({ time, probability }): Layer => ({
    kind: 'rule',
    series: 'muted',
    x: time,
    name: `${formatNumber(100 * probability, 3)} % at exactly ${formatNumber(time)}`,
  }));
  const layers: Layer[] = [
    { kind: 'band', series: 'muted', points: points.map(({ x, y }) => ({ x, low: 0, high: y })) },
    { kind: 'line', series: 'muted', solid: true, points },
    ...atoms,
  ];
  return { y: axisFor(titled(label, '1/time', units), heights, { zero: true, few: true }), layers };
}
