import {
  type Dimension,
  firstValue,
  floorAfter,
  floorOf,
  type Ordered,
  spaceEvenly,
} from './dimension';
import { copyPoint } from './point';
import type { Point, Sequence } from './variables';
import { offsetAt, shareAt, slopeByShare, slopeByWidth } from './warp';

/** One real of a point: a variable, or the time at `index` of a sequence. */
export interface Coordinate {
  readonly name: string;
  readonly index?: number;
}

interface Axis {
  readonly dimension: Ordered;
  /** The sequence's times, if it moves one; a periodic sequence has one axis, on its last time. */
  readonly times: number[] | undefined;
  readonly index: number;
  readonly periodic: boolean;
  ceiling: number;
}

/**
 * The reals of one point as a unit box, with all that is discrete held fixed. Each coordinate is
 * the share taken of the room that the earlier ones leave, so every place in the box is a point of
 * the space: in bounds and in order. A continuous method needs nothing but these bounds.
 */
export class Chart {
  /** Where in the box the point lies. */
  readonly start: readonly number[];
  private readonly point: Point;
  private readonly axes: Axis[] = [];

  /** `free` names the reals that may move. Without it, all may. */
  constructor(dimensions: readonly Dimension[], point: Point, free?: readonly Coordinate[]) {
    this.point = copyPoint(point);
    for (const dimension of dimensions) this.addAxes(dimension, free);
    for (let at = this.axes.length - 1; at >= 0; at--) this.axes[at].ceiling = this.ceiling(at);
    this.start = this.axes.map((axis) => {
      const floor = this.floor(axis);
      const value = axis.times?.[axis.index] ?? (point[axis.dimension.name] as number);
      return shareAt(value - floor, axis.ceiling - floor, axis.dimension.scale);
    });
  }

  /** The point at a place in the box. The next call overwrites it: copy it to keep it. */
  at(shares: ArrayLike<number>): Point {
    for (let at = 0; at < this.axes.length; at++) {
      const axis = this.axes[at];
      const floor = this.floor(axis);
      const offset = offsetAt(shares[at], Math.max(0, axis.ceiling - floor), axis.dimension.scale);
      const value = Math.max(floor, Math.min(axis.ceiling, floor + offset));
      if (!axis.times) this.point[axis.dimension.name] = value;
      else if (axis.periodic) spaceEvenly(axis.times, value);
      else axis.times[axis.index] = value;
    }
    return this.point;
  }

  /**
   * The chain rule: turns `slopes`, by the reals of `at(shares)`, into `gradient`, by the shares.
   * `at(shares)` must be the last call, and `slopes` is used up.
   */
  pullBack(shares: ArrayLike<number>, slopes: Point, gradient: Float64Array): void {
    for (let at = this.axes.length - 1; at >= 0; at--) {
      const axis = this.axes[at];
      const { name, scale } = axis.dimension;
      const floor = this.floor(axis);
      const width = Math.max(0, axis.ceiling - floor);
      const slope = slopeOf(axis, slopes[name]);
      gradient[at] = slope * slopeByShare(shares[at], width, scale);
      // Raising the floor carries this real along, so its slope passes to what sets the floor.
      const carried = slope * (1 - slopeByWidth(shares[at], width, scale));
      if (axis.index > 0 && !axis.periodic) {
        (slopes[name] as Sequence).times[axis.index - 1] += carried;
      } else {
        this.passDown(axis.dimension, carried * (axis.periodic ? axis.index + 1 : 1), slopes);
      }
    }
  }

  private passDown(dimension: Ordered, slope: number, slopes: Point): void {
    const floor = floorOf(dimension, this.point);
    const binding = dimension.below.find((lower) => floorAfter(lower, this.point) === floor);
    if (!binding) return;
    const held = slopes[binding.name];
    if (typeof held === 'number') slopes[binding.name] = held + slope;
    else held.times[held.times.length - 1] += slope;
  }

  private addAxes(dimension: Dimension, free: readonly Coordinate[] | undefined): void {
    const value = this.point[dimension.name];
    const named = free?.filter(({ name }) => name === dimension.name);
    if (named?.length === 0) return;
    if (dimension.kind === 'real' && value !== Infinity && dimension.min < dimension.max) {
      this.axes.push({ dimension, times: undefined, index: 0, periodic: false, ceiling: 0 });
    } else if (dimension.kind === 'sequence') {
      const { times } = value as Sequence;
      const periodic = dimension.periodic ?? false;
      for (let index = 0; index < times.length; index++) {
        const moves = periodic
          ? index === times.length - 1
          : (named?.some((coordinate) => (coordinate.index ?? index) === index) ?? true);
        if (moves) this.axes.push({ dimension, times, index, periodic, ceiling: 0 });
      }
    }
  }

  private floor({ dimension, times, index, periodic }: Axis): number {
    if (periodic) return floorOf(dimension, this.point) * (index + 1);
    return times && index > 0 ? times[index - 1] + dimension.gap : floorOf(dimension, this.point);
  }

  /** The greatest value of an axis: below what is fixed, and leaving room for what is free. */
  private ceiling(at: number): number {
    const { dimension, times, index } = this.axes[at];
    if (times && index + 1 < times.length) {
      const next = this.axes.at(at + 1);
      const follows = next?.times === times && next.index === index + 1;
      return (follows ? next.ceiling : times[index + 1]) - dimension.gap;
    }
    let ceiling = dimension.max;
    for (const upper of dimension.above) {
      const first = this.axes.find(
        (axis) => axis.dimension === upper && (axis.index === 0 || axis.periodic),
      );
      const limit = first ? first.ceiling / (first.index + 1) : firstValue(this.point[upper.name]);
      ceiling = Math.min(ceiling, limit - dimension.gap);
    }
    return ceiling;
  }
}

function slopeOf({ index, periodic }: Axis, slope: number | Sequence): number {
  if (typeof slope === 'number') return slope;
  if (!periodic) return slope.times[index];
  return slope.times.reduce((sum, each, at) => sum + (each * (at + 1)) / (index + 1), 0);
}
