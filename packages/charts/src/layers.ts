import { areaY, dot, line, type Markish, rect, ruleX, ruleY } from '@observablehq/plot';
import type { Axis } from './axis';
import { type Key, OPACITY } from './legend';
import { type Series, seriesStyle } from './series-style';
import { symbolOf } from './shapes';

export interface XY {
  readonly x: number;
  readonly y: number;
}

export interface Span {
  readonly x: number;
  readonly low: number;
  readonly high: number;
}

export interface Box {
  readonly from: number;
  readonly to: number;
  readonly y: number;
}

/** With `step`, a value holds until the next point. NaN leaves a gap. */
export type Layer = { readonly name?: string; readonly series?: Series } & (
  | {
      readonly kind: 'line';
      readonly points: readonly XY[];
      readonly step?: boolean;
      readonly solid?: boolean;
      readonly thin?: boolean;
    }
  | {
      readonly kind: 'dots';
      readonly points: readonly XY[];
      readonly radius?: number;
      readonly hollow?: boolean;
    }
  | { readonly kind: 'band'; readonly points: readonly Span[]; readonly step?: boolean }
  | { readonly kind: 'whiskers'; readonly points: readonly Span[] }
  | { readonly kind: 'bars'; readonly points: readonly Box[]; readonly faint?: boolean }
  | { readonly kind: 'rule'; readonly x?: number; readonly y?: number }
);

export function keyOf(layer: Layer): Key[] {
  const { name, series = 0 } = layer;
  if (name === undefined || ('points' in layer && layer.points.length === 0)) return [];
  const shaded = layer.kind === 'band' || (layer.kind === 'bars' && layer.faint);
  if (layer.kind === 'dots') return [{ name, series, mark: layer.hollow ? 'ring' : 'dot' }];
  if (layer.kind === 'line') return [{ name, series, mark: 'line', solid: layer.solid }];
  return [{ name, series, mark: shaded ? 'shade' : layer.kind === 'bars' ? 'block' : 'line' }];
}

/** Whatever lies beyond the axes is left out here: a clip path needs an id that no other has. */
export function markOf(layer: Layer, x: Axis, y: Axis): Markish {
  const { colour, dash, shape } = seriesStyle(layer.series ?? 0);
  const stroke = { stroke: colour, strokeDasharray: dash, strokeLinecap: 'butt' };
  const spans = (points: readonly Span[]) =>
    points
      .filter((point) => holds(x, point.x))
      .map(({ x, low, high }) => ({ x, low: clamp(y, low), high: clamp(y, high) }));
  switch (layer.kind) {
    case 'line':
      return line(cut(layer.step ? stepped(layer.points) : layer.points, x, y), {
        x: 'x',
        y: 'y',
        ...stroke,
        ...(layer.solid && { strokeDasharray: 'none' }),
        strokeWidth: layer.thin ? 1.2 : 2,
      });
    case 'dots':
      return dot(
        layer.points.filter((point) => holds(x, point.x) && holds(y, point.y)),
        {
          x: 'x',
          y: 'y',
          r: layer.radius ?? 3,
          symbol: symbolOf(shape),
          ...(layer.hollow ? { stroke: colour, fill: '#fff' } : { fill: colour }),
        },
      );
    case 'band': {
      const curve = layer.step ? 'step-after' : 'linear';
      const fill = { fill: colour, fillOpacity: OPACITY.shade };
      return areaY(spans(layer.points), { x: 'x', y1: 'low', y2: 'high', curve, ...fill });
    }
    case 'whiskers':
      return ruleX(spans(layer.points), { x: 'x', y1: 'low', y2: 'high', stroke: colour });
    case 'bars':
      return rect(layer.points, {
        x1: (box: Box) => clamp(x, box.from),
        x2: (box: Box) => clamp(x, box.to),
        y1: clamp(y, 0),
        y2: (box: Box) => clamp(y, box.y),
        fill: colour,
        fillOpacity: layer.faint ? OPACITY.shade : OPACITY.block,
      });
    case 'rule': {
      const [rule, axis, at] = layer.x === undefined ? [ruleY, y, layer.y] : [ruleX, x, layer.x];
      return at !== undefined && holds(axis, at) ? rule([at], { ...stroke, strokeWidth: 1.6 }) : [];
    }
  }
}

const clamp = ({ domain }: Axis, value: number) =>
  Math.min(Math.max(...domain), Math.max(Math.min(...domain), value));

/** An end of an axis may have been rounded. */
export function holds(axis: Axis, value: number): boolean {
  const size = axis.log ? value : Math.abs(axis.domain[1] - axis.domain[0]);
  return Number.isFinite(value) && Math.abs(clamp(axis, value) - value) <= 1e-9 * size;
}

const stepped = (points: readonly XY[]) =>
  points.flatMap((point, at) => (at > 0 ? [{ x: point.x, y: points[at - 1].y }, point] : point));

/** The parts of a line that lie within the axes, with a gap after each. */
function cut(points: readonly XY[], x: Axis, y: Axis): XY[] {
  const kept: XY[] = [];
  const inside = (point: XY) => holds(x, point.x) && holds(y, point.y);
  points.forEach((point, index) => {
    if (inside(point)) return void kept.push(point);
    const [before, after] = [points[index - 1], points[index + 1]];
    if (before && inside(before)) kept.push(edgeBetween(before, point, x, y));
    kept.push({ x: NaN, y: NaN });
    if (after && inside(after)) kept.push(edgeBetween(after, point, x, y));
  });
  return kept;
}

function edgeBetween(inner: XY, outer: XY, x: Axis, y: Axis): XY {
  const along = (axis: Axis, from: number, to: number) => {
    const [warp, back] = axis.log ? [Math.log, Math.exp] : [Number, Number];
    const length = warp(to) - warp(from);
    return {
      share: holds(axis, to) ? 1 : (warp(clamp(axis, to)) - warp(from)) / length,
      at: (share: number) => clamp(axis, back(warp(from) + share * length)),
    };
  };
  const [across, up] = [along(x, inner.x, outer.x), along(y, inner.y, outer.y)];
  const share = Math.min(across.share, up.share);
  return { x: across.at(share), y: up.at(share) };
}
