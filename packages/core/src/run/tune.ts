import type { LocalOptimizer, LocalResult, LocalSettings } from '../contracts/local-optimizer';
import { type Candidate, isBetter, type Score, type Search } from '../contracts/solver';
import type { Coordinate } from '../space/chart';
import { copyPoint } from '../space/point';
import type { Point } from '../space/variables';
import type { Steps } from './steps';

/** The optimiser aims this far inside each constraint, so that its rounding stays feasible. */
const SAFETY = 1e-8;
/** The least change of a share that the optimiser is told matters. */
const LEAST_SCALE = 1e-3;

export interface TuneSettings extends LocalSettings {
  /** The reals that may move. Default: all. */
  readonly free?: readonly Coordinate[];
}

export interface Tuned extends Candidate {
  readonly status: LocalResult['status'];
}

/** Optimises the reals of a point with all else fixed. The result is never worse than the point. */
export function* tune(
  search: Search,
  optimizer: LocalOptimizer,
  point: Point,
  settings: TuneSettings = {},
): Steps<Tuned> {
  const chart = search.space.chart(point, settings.free);
  const { start } = chart;
  if (start.length === 0) return { ...search.evaluate(point), point, status: 'converged' };

  const slopes = copyPoint(point);
  const bestShares = start.slice();
  let best: Score = { objective: Infinity, violation: Infinity };

  const evaluate = (shares: Float64Array, margins: Float64Array) => {
    const score = search.evaluate(chart.at(shares), margins);
    for (let index = 0; index < margins.length; index++) margins[index] -= SAFETY;
    if (isBetter(score, best)) {
      best = score;
      for (let index = 0; index < bestShares.length; index++) bestShares[index] = shares[index];
    }
    return score.objective;
  };
  const gradient = (
    shares: Float64Array,
    objective: Float64Array,
    rows: readonly Float64Array[],
  ) => {
    const here = chart.at(shares);
    for (let row = -1; row < search.goal.constraints.length; row++) {
      search.gradient?.(here, slopes, row < 0 ? undefined : row);
      chart.pullBack(shares, slopes, row < 0 ? objective : rows[row]);
    }
  };

  const { status } = yield* optimizer.minimize(
    {
      start,
      lower: start.map(() => 0),
      upper: start.map(() => 1),
      scale: start.map((share) => Math.max(share, LEAST_SCALE)),
      equalities: 0,
      inequalities: search.goal.constraints.length,
      evaluate,
      gradient: search.gradient && gradient,
    },
    settings,
  );
  return { ...best, point: chart.at(bestShares), status };
}
