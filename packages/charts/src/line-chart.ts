import { areaY, dot, frame, line, type Markish } from '@observablehq/plot';
import { type Axis, scaleOf } from './axis';
import { draw } from './draw';
import type { Html } from './html';
import { seriesStyle } from './series-style';

export interface LinePoint {
  readonly x: number;
  readonly y: number;
  /** The lower and upper edge of a band around the line. */
  readonly band?: readonly [number, number];
}

export interface LineChart {
  readonly x: Axis;
  readonly y: Axis;
  /** In the order of the legend. Points lie within the axes, and a series may have none. */
  readonly series: readonly (readonly LinePoint[])[];
  /** Whether to mark the points as well as join them. */
  readonly dots?: boolean;
}

export function lineChart({ x, y, series, dots }: LineChart): Html {
  const bands = series.map((points, index) => {
    const banded = points.flatMap(({ x, band }) =>
      band ? { x, low: band[0], high: band[1] } : [],
    );
    const fill = seriesStyle(index).colour;
    return areaY(banded, { x: 'x', y1: 'low', y2: 'high', fill, fillOpacity: 0.14 });
  });
  const lines = series.map((points, index): Markish => {
    const { colour, dash } = seriesStyle(index);
    const stroke = { stroke: colour, strokeDasharray: dash, strokeLinecap: 'butt', strokeWidth: 2 };
    const marked = dots || points.length === 1 ? points : [];
    return [
      line(points, { x: 'x', y: 'y', ...stroke }),
      dot(marked, { x: 'x', y: 'y', fill: colour, r: 2.5 }),
    ];
  });
  return draw(`${y.label} against ${x.label}`, {
    height: 260,
    marginTop: 10,
    marginRight: 24,
    marginBottom: 42,
    marginLeft: 86,
    x: scaleOf(x),
    y: { ...scaleOf(y), inset: 5 },
    marks: [frame({ stroke: '#bbb' }), bands, lines],
  });
}
