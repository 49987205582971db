import { frame } from '@observablehq/plot';
import { type Axis, labelsOf, scaleOf } from './axis';
import { CHARACTER, draw, shortened, WIDTH } from './draw';
import { type Html, html } from './html';
import { keyOf, type Layer, markOf } from './layers';
import { legendOf } from './legend';

export interface XYChart {
  readonly x: Axis;
  readonly y: Axis;
  /** From the back to the front. Those with a name make the legend. */
  readonly layers: readonly Layer[];
  readonly width?: number;
  readonly height?: number;
}

/** Lines, steps, dots, bands, bars and rules on two axes, with their legend below. */
export function xyChart({ x, y, layers, width = WIDTH, height = 250 }: XYChart): Html {
  const drawing = draw(`${y.label} against ${x.label}`, {
    ...framed(x, y, width, height),
    marks: [frame({ stroke: '#bbb' }), layers.map((layer) => markOf(layer, x, y))],
  });
  return html`${drawing}${legendOf(layers.flatMap(keyOf))}`;
}

/** Margins that hold the ticks' labels. The upright axis is named above it, where there is room. */
export function framed(x: Axis, y: Axis, width: number, height: number) {
  const longest = (axis: Axis) => Math.max(1, ...labelsOf(axis).map(({ length }) => length));
  const named = (axis: Axis) => scaleOf({ ...axis, label: shortened(axis.label, width / 6.6) });
  return {
    width,
    height,
    marginTop: 26,
    marginRight: Math.max(12, (CHARACTER * longest(x)) / 2 + 2),
    marginBottom: 42,
    marginLeft: Math.max(CHARACTER * longest(y) + 14, (CHARACTER * longest(x)) / 2 + 2),
    x: named(x),
    y: { ...named(y), labelAnchor: 'top' as const },
  };
}
