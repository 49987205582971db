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

export interface Margins {
  readonly marginLeft: number;
  readonly marginRight: number;
}

/** Lines, steps, dots, bands, bars and rules on two axes, with their legend below. */
export function xyChart(chart: XYChart): Html {
  return html`${panel(chart)}${legendOf(chart.layers.flatMap(keyOf))}`;
}

/** Given `margins`, it stands above another chart, and leaves the level axis to that one. */
export function panel(
  { x, y, layers, width = WIDTH, height = 250 }: XYChart,
  margins?: Margins,
): Html {
  const own = framed(x, y, width);
  return draw(`${y.label} against ${x.label}`, {
    ...own,
    height,
    y: { ...named(y, width), labelAnchor: 'top' },
    ...(margins && { ...margins, marginBottom: 8, x: { ...own.x, axis: null } }),
    marks: [frame({ stroke: '#bbb' }), layers.map((layer) => markOf(layer, x, y))],
  });
}

const LINE = 13;

/** A long name takes a second line. */
function linesOf({ label }: Axis, width: number): string[] {
  const most = Math.floor(width / CHARACTER);
  if (label.length <= most) return [shortened(label, most)];
  const space = label.lastIndexOf(' ', most);
  const at = space > 0 ? space : most;
  return [label.slice(0, at), label.slice(at).trim()].map((line) => shortened(line, most));
}

const named = (axis: Axis, width: number) =>
  scaleOf({ ...axis, label: linesOf(axis, width).join('\n') });

/** Margins that hold the ticks' labels. The upright axis is named above it, where there is room. */
export function framed(x: Axis, y: Axis | undefined, width: number) {
  const longest = (axis: Axis) =>
    CHARACTER * Math.max(1, ...labelsOf(axis).map(({ length }) => length));
  const overhang = Math.max(12, longest(x) / 2 + 2);
  return {
    width,
    marginTop: 13 + LINE * (y ? linesOf(y, width).length : 0),
    marginRight: overhang,
    marginBottom: 29 + LINE * linesOf(x, width).length,
    marginLeft: Math.max(y ? longest(y) + 14 : 0, overhang),
    x: named(x, width),
  };
}
