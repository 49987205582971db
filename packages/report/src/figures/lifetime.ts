import { axisFor, xyChart } from '@maintopt/charts';
import type { LifetimeModel, Units } from '@maintopt/core';
import { type PlainFigure, plainFigure } from '../report';

export function lifetimeFigure(lifetime: LifetimeModel, units: Units = {}): PlainFigure {
  const points = Array.from({ length: 100 }, (_, i) => ((i + 1) / 100) * lifetime.quantile(0.995)).map((x) => ({ x, y: lifetime.density(x) }));
  const x = axisFor(`Time ${units.time ?? ''}`, points.map(({ x }) => x), { zero: true });
  const y = axisFor('Density', points.map(({ y }) => y), { zero: true });
  return plainFigure({ title: 'Density', chart: xyChart({ x, y, layers: [{ kind: 'line', points }] }) });
}
