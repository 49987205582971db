import { copyPoint, type Search } from '@maintopt/core';
import type { Schedule } from '../plan';
import type { Proposal } from './proposer';
import { Tridiagonal } from './tridiagonal';

/** It has converged when a step promises less than this share of the objective. */
const TOLERANCE = 2e-10;
const MAX_STEPS = 40;
const MAX_HALVINGS = 3;
/** The step of the curvature's differences, as a share of the gaps beside a time. */
const PROBE = 1e-3;
/** Neighbours joined by no more than this share of their own curvature make a valley, not a ridge. */
const DOMINANT = 0.48;

interface Memory {
  readonly moved: number[];
  readonly turned: number[];
  readonly product: number;
}

/**
 * A short cut to the floor of the valley that a plan lies in. A time interacts mainly with its two
 * neighbours, so three gradients, each moving every third time, give most of the curvature; L-BFGS
 * learns the rest. It gives up wherever a bound or a ridge comes near: that is the local
 * optimiser's work.
 */
export function quickDescent(search: Search, start: Proposal): { best: Proposal; done: boolean } {
  let best = start;
  let ages = agesOf(start.point);
  const slopesAt = (at: number[]) => {
    const point = withAges(start.point, at);
    const slopes = copyPoint(point);
    search.gradient?.(point, slopes);
    return agesOf({
      ...slopes,
      replaceAt: point.replaceAt < Infinity ? slopes.replaceAt : Infinity,
    });
  };
  const allowed = (at: number[]) => search.space.contains(withAges(start.point, at));

  const gapAt = (index: number) => (ages[index] ?? Infinity) - (ages[index - 1] ?? 0);
  const probes = ages.map((_, index) => PROBE * Math.min(gapAt(index), gapAt(index + 1)));
  const shifted = [0, 1, 2].map((third) =>
    ages.map((age, at) => (at % 3 === third ? age + probes[at] : age)),
  );
  if (ages.length === 0 || !shifted.every(allowed)) return { best, done: false };
  let slopes = slopesAt(ages);
  const curvature = curvatureOf(slopes, shifted.map(slopesAt), probes);
  const memories: Memory[] = [];

  while (curvature.isPositiveDefinite && memories.length < MAX_STEPS) {
    const step = newtonStep(slopes, curvature, memories);
    if (dot(step, slopes) < TOLERANCE * best.objective) return { best, done: true };
    const before = { best, ages, slopes };
    for (let halvings = 0; best === before.best; halvings++) {
      if (halvings > MAX_HALVINGS) return { best, done: false };
      ages = plus(before.ages, -(0.5 ** halvings), step);
      if (!allowed(ages)) continue;
      const point = withAges(start.point, ages);
      const score = search.evaluate(point);
      if (score.objective < best.objective) best = { ...score, point };
    }
    slopes = slopesAt(ages);
    const [moved, turned] = [plus(ages, -1, before.ages), plus(slopes, -1, before.slopes)];
    const product = dot(moved, turned);
    if (!(product > 0)) break;
    memories.push({ moved, turned, product });
  }
  return { best, done: false };
}

function curvatureOf(slopes: number[], probed: number[][], probes: number[]): Tridiagonal {
  const entry = (row: number, column: number) =>
    (probed[column % 3][row] - slopes[row]) / probes[column];
  const diagonal = slopes.map((_, row) => entry(row, row));
  const beside = slopes.map((_, row) =>
    row > 0 ? (entry(row, row - 1) + entry(row - 1, row)) / 2 : 0,
  );
  const measured = new Tridiagonal(diagonal, beside);
  if (measured.isPositiveDefinite) return measured;
  // Missed defects join times further apart, and the probes take that for the neighbours' doing.
  const eased = beside.map((each, row) => {
    const most = row > 0 ? DOMINANT * Math.sqrt(diagonal[row] * diagonal[row - 1]) : 0;
    return Math.sign(each) * Math.min(Math.abs(each), most);
  });
  return new Tridiagonal(diagonal, eased);
}

/** The inverse of the curvature times the slopes, by the two loops of L-BFGS. */
function newtonStep(
  slopes: number[],
  curvature: Tridiagonal,
  memories: readonly Memory[],
): number[] {
  let step = slopes.slice();
  const weights: number[] = [];
  for (const { moved, turned, product } of memories.toReversed()) {
    weights.unshift(dot(moved, step) / product);
    step = plus(step, -weights[0], turned);
  }
  curvature.solve(step);
  memories.forEach(({ moved, turned, product }, at) => {
    step = plus(step, weights[at] - dot(turned, step) / product, moved);
  });
  return step;
}

const dot = (a: number[], b: number[]) => a.reduce((sum, each, at) => sum + each * b[at], 0);
const plus = (a: number[], times: number, b: number[]) => a.map((each, at) => each + times * b[at]);

const agesOf = ({ inspections: { times }, replaceAt }: Schedule) =>
  replaceAt === Infinity ? times : [...times, replaceAt];

const withAges = ({ inspections: { choices } }: Schedule, ages: number[]): Schedule => ({
  inspections: { times: ages.slice(0, choices.length), choices },
  replaceAt: ages[choices.length] ?? Infinity,
});
