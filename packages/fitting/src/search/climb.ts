import { combined, dot, eigen, identity, moved, norm, scaled, type Vector } from './vectors';

/** A log-likelihood: -Infinity where it cannot be worked out, and never NaN. */
export type Objective = (point: Vector) => number;

/**
 * A point, with axes along which the objective's second derivative is -1 and its cross derivatives
 * are 0. Each axis is then one standard error long, which gives finite differences the right step
 * whatever the unit, the shape or the number of records.
 */
export interface Position {
  readonly point: Vector;
  readonly value: number;
  readonly axes: readonly Vector[];
}

export interface Peak extends Position {
  readonly converged: boolean;
}

/** Coordinates are logs, so a first trial changes no parameter by more than e^2. */
const LONGEST_STEP = 2;
const LONGEST_AXIS = 1e3;

/** The nearest maximum, to within `tolerance` of its value, with freshly measured axes. */
export function maximise(f: Objective, start: Vector, tolerance: number, rounds = 30): Peak {
  const axes = identity(start.length).map((axis) => scaled(axis, 0.1));
  let position: Position = { point: start, value: f(start), axes };
  if (position.value === -Infinity) return { ...position, converged: false };
  position = withMeasuredAxes(f, position);
  for (let round = 0; round < rounds; round++) {
    const before = position.value;
    position = withMeasuredAxes(f, climb(f, position, tolerance, 5 * start.length));
    if (position.value - before <= tolerance + noiseOf(before)) {
      return { ...position, converged: true };
    }
  }
  return { ...position, converged: false };
}

/** BFGS within the span of the axes, which it updates in place of an inverse Hessian. */
export function climb(f: Objective, start: Position, tolerance: number, steps: number): Peak {
  let position = start;
  if (start.axes.length === 0) return { ...start, converged: true };
  let slope = slopeAt(f, position);
  for (let step = 0; step < steps; step++) {
    const promised = dot(slope, slope) / 2;
    const next = lineSearch(f, position, combined(position.axes, slope), promised);
    if (!next) return { ...position, converged: true };
    const gain = next.value - position.value;
    position = { point: next.point, value: next.value, axes: position.axes };
    if (Math.max(promised, gain) <= tolerance) return { ...position, converged: true };

    const move = scaled(slope, next.distance);
    const newSlope = slopeAt(f, position);
    const change = moved(slope, newSlope, -1);
    const bend = dot(move, change);
    slope = newSlope;
    if (!(bend > 1e-6 * dot(move, move))) continue;
    const update = moved(scaled(move, 1 / Math.sqrt(bend * dot(move, move))), change, -1 / bend);
    const path = combined(position.axes, move);
    position = { ...position, axes: position.axes.map((axis, i) => moved(axis, path, update[i])) };
    slope = moved(slope, update, dot(move, slope));
  }
  return { ...position, converged: false };
}

/** Backs off until the value rises; goes further for as long as it rises by more than promised. */
function lineSearch(f: Objective, { point, value }: Position, direction: Vector, promised: number) {
  const at = (distance: number) => {
    const trial = moved(point, direction, distance);
    return { point: trial, value: f(trial), distance };
  };
  const longest = LONGEST_STEP / norm(direction);
  if (!(longest > 0 && promised > 0)) return undefined;
  let best = at(Math.min(1, longest));
  while (!(best.value > value)) {
    if (promised * best.distance < noiseOf(value) || best.distance < 1e-12 * longest) {
      return undefined;
    }
    best = at(best.distance / 4);
  }
  while (best.value - value > 1.2 * promised * best.distance && best.distance < longest) {
    const further = at(Math.min(3 * best.distance, longest));
    if (!(further.value > best.value)) break;
    best = further;
  }
  return best;
}

const noiseOf = (value: number) => 1e-14 * (Math.abs(value) + 10);

/** A finite difference's step along an axis, as a share of it. A long axis gets no longer a step. */
export const stepAlong = (axis: Vector, step: number): number => step / Math.max(1, norm(axis));

/** One-sided, since the second derivative is known well enough to correct for. */
function slopeAt(f: Objective, { point, value, axes }: Position): Vector {
  return axes.map((axis) => {
    const step = stepAlong(axis, 10 * Math.sqrt(noiseOf(value)));
    for (const by of [step, -step]) {
      const rise = f(moved(point, axis, by)) - value;
      if (rise > -Infinity) return rise / by + by / 2;
    }
    return 0;
  });
}

/** Axes that are far off give a poor measure of the curvature, so it is taken again with better ones. */
function withMeasuredAxes(f: Objective, position: Position): Position {
  for (let attempt = 0; attempt < 6; attempt++) {
    const curvature = curvatureAt(f, position);
    if (!curvature.flat().every(Number.isFinite)) {
      position = { ...position, axes: position.axes.map((axis) => scaled(axis, 0.01)) };
      continue;
    }
    const { values, vectors } = eigen(curvature);
    let trusted = true;
    const axes = vectors.map((vector, index) => {
      const axis = combined(position.axes, vector);
      const factor = Math.min(Math.abs(values[index]) ** -0.5, LONGEST_AXIS / norm(axis));
      const capped = Math.min(Math.max(factor, 1e-3), 1e2);
      if (capped !== factor && Math.min(1, factor) * norm(axis) < 1) trusted = false;
      return scaled(axis, capped);
    });
    position = { ...position, axes };
    if (trusted) break;
  }
  return position;
}

function curvatureAt(f: Objective, { point, value, axes }: Position): Vector[] {
  const steps = axes.map((axis) => stepAlong(axis, Math.min(noiseOf(value) ** 0.25, 0.05)));
  const probes = axes.map((axis, index) => scaled(axis, steps[index]));
  const fall = (probe: Vector) =>
    2 * value - f(moved(point, probe, 1)) - f(moved(point, probe, -1));
  const falls = probes.map(fall);
  const curvature = identity(steps.length);
  steps.forEach((step, i) => {
    curvature[i][i] = falls[i] / step ** 2;
    for (let j = 0; j < i; j++) {
      const cross = (fall(moved(probes[i], probes[j], 1)) - falls[i] - falls[j]) / 2;
      curvature[i][j] = curvature[j][i] = cross / (step * steps[j]);
    }
  });
  return curvature;
}
