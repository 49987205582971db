import type { Figure } from '../models/form';
import { climb, type Objective, type Position, stepAlong } from './climb';
import { combined, dot, moved, norm, scaled, type Vector } from './vectors';

/** A bound further than this from the estimate, in logs, is no bound: a factor of 1e13. */
const FURTHEST = 30;

/** The best position at a distance from the estimate. `root` is the root of twice the value lost. */
interface Station extends Position {
  readonly distance: number;
  readonly root: number;
}

/** The profile likelihood of a figure: the most that the likelihood can be at each of its values. */
export class Profile {
  /** By the quadratic approximation. */
  readonly standardError: number;
  private readonly estimate: number;
  /** How the best point moves with the figure, near the peak. */
  private readonly tangent: Vector;
  /** The peak, with the axes that leave the figure as it is. */
  private readonly origin: Station;

  constructor(
    private readonly f: Objective,
    peak: Position,
    private readonly figure: Figure,
  ) {
    this.estimate = figure.of(peak.point);
    const slope = peak.axes.map((axis) => {
      const step = stepAlong(axis, 1e-4);
      return (figure.of(moved(peak.point, axis, step)) - this.estimate) / step;
    });
    this.standardError = norm(slope);
    this.tangent = scaled(combined(peak.axes, slope), this.standardError ** -2);
    // Householder's reflection turns the first axis onto the tangent, and the others across it.
    const mirror = [slope[0] + (slope[0] < 0 ? -1 : 1) * this.standardError, ...slope.slice(1)];
    const image = scaled(combined(peak.axes, mirror), -2 / dot(mirror, mirror));
    const axes = peak.axes.map((axis, index) => moved(axis, image, mirror[index])).slice(1);
    this.origin = { ...peak, axes, distance: 0, root: 0 };
  }

  /** The log-likelihood lost by moving the figure this far. */
  loss(distance: number): number {
    return this.origin.value - this.station(this.origin, this.tangent, distance, 1e-7).value;
  }

  /** How far the figure can go to one side before `root` is reached; infinitely, if past `room`. */
  reach(side: 1 | -1, root: number, room = FURTHEST): number {
    const furthest = Math.min(room, FURTHEST);
    let [inside, tangent] = [this.origin, this.tangent];
    let outside: Station | undefined;
    let next = Math.min(root * this.standardError, 1, furthest);
    for (let step = 0; step < 40; step++) {
      const station = this.station(inside, tangent, side * next, 1e-3);
      // The root is nearly linear in the distance.
      const toward = (from: Station, to: Station) =>
        side *
        (from.distance +
          ((to.distance - from.distance) * (root - from.root)) / (to.root - from.root));
      if (Math.abs(station.root - root) < 0.01) {
        const refined = toward(inside, station);
        return side * (Math.abs(refined - next) < 0.1 * next ? refined : next);
      }
      const previous = inside;
      if (station.root < root) {
        if (next >= furthest) break;
        const run = station.distance - inside.distance;
        tangent = scaled(moved(station.point, inside.point, -1), 1 / run);
        inside = station;
        // From afar, the search may have missed the ridge: the far end is tried again from here.
        if (outside && outside.root > root + 0.5) outside = undefined;
      } else outside = station;

      const near = side * inside.distance;
      if (outside) {
        const gap = side * outside.distance - near;
        if (gap < 1e-3 * near) return side * (near + gap / 2);
        next = Math.min(Math.max(toward(inside, outside), near + gap / 20), near + gap * 0.98);
      } else {
        const guess = inside.root > previous.root ? toward(previous, inside) : Infinity;
        next = Math.min(guess, 2 * near, furthest);
      }
    }
    return outside ? outside.distance : side * Infinity;
  }

  private station(from: Station, tangent: Vector, distance: number, tolerance: number): Station {
    const { of, along } = this.figure;
    const held = (point: Vector) => moved(point, along, this.estimate + distance - of(point));
    const f = (point: Vector) => this.f(held(point));
    const [start] = [moved(from.point, tangent, distance - from.distance), from.point]
      .map((point) => ({ point, value: f(point), axes: from.axes }))
      .sort((a, b) => b.value - a.value);
    const best = climb(f, start, tolerance, 40);
    const root = Math.sqrt(2 * Math.max(0, this.origin.value - best.value));
    return { ...best, point: held(best.point), distance, root };
  }
}
