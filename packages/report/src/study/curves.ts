import type { Layer, XY } from '@maintopt/charts';
import type { Interval } from '@maintopt/core';

export type CurvePoint = XY & { readonly interval?: Interval };

export interface Curve {
  readonly name?: string;
  readonly points: readonly CurvePoint[];
}

/** Beyond this many points, a line has no dots. */
const MOST_DOTS = 60;

/** Each curve in its own colour, dashes and shape, with its intervals. */
export function curveLayers(curves: readonly Curve[]): Layer[] {
  return curves.flatMap(({ name, points: given }, series): Layer[] => {
    const points = given.filter(({ x }) => !Number.isNaN(x)).sort((a, b) => a.x - b.x);
    const known = points.filter(({ y }) => Number.isFinite(y));
    const spans = known.flatMap(({ x, interval }) =>
      interval ? { x, low: interval[0], high: interval[1] } : [],
    );
    const few = known.length <= MOST_DOTS;
    return [
      { kind: few ? 'whiskers' : 'band', series, points: spans },
      { kind: 'line', series, name, points: known.length > 0 ? points : [] },
      { kind: 'dots', series, points: few ? known : [] },
    ];
  });
}

export const across = (curves: readonly Curve[]): number[] =>
  curves.flatMap(({ points }) => points.map(({ x }) => x));

export const heights = (curves: readonly Curve[]): number[] =>
  curves.flatMap(({ points }) =>
    points.flatMap(({ y, interval = [] }) => (Number.isFinite(y) ? [y, ...interval] : [])),
  );
