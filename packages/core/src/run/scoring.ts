import type { Estimate } from '../contracts/evaluator';
import type { Metric } from '../contracts/metric';
import type { Score } from '../contracts/solver';
import type { Constraint } from '../problem/goal';
import type { CheckedProblem } from '../problem/problem';

/** A metric whose min equals its max may be off by this share: reals are never exactly equal. */
const EQUALITY_BAND = 1e-6;

const UNUSABLE: Score = { objective: Infinity, violation: Infinity };

/** Turns metrics into what solvers see: an objective to minimise, and margins free of units. */
export class Scoring {
  /** What a score needs: the objective's metric, then each constraint's. */
  readonly metrics: readonly Metric[];
  /** What each of those is multiplied by. */
  readonly factors: readonly number[];
  private readonly limits: readonly number[];

  constructor({ goal: { objective, constraints }, metrics }: CheckedProblem) {
    this.metrics = [objective, ...constraints].map(({ metric }) => metrics[metric]);
    this.limits = constraints.map((constraint) => widened(constraint, constraints));
    this.factors = [
      objective.direction === 'minimize' ? 1 : -1,
      ...constraints.map(
        ({ metric, bound, limit }) => (bound === 'min' ? 1 : -1) / sizeOf(limit, metrics[metric]),
      ),
    ];
  }

  score(estimate: Pick<Estimate, 'value'>, margins?: Float64Array): Score {
    const objective = this.factors[0] * estimate.value(0);
    let violation = 0;
    for (let index = 0; index < this.limits.length; index++) {
      const margin = this.margin(index, estimate.value(index + 1));
      if (margins) margins[index] = margin;
      if (!(margin >= 0)) violation -= margin;
    }
    return Number.isNaN(objective) || Number.isNaN(violation) ? UNUSABLE : { objective, violation };
  }

  margin(constraint: number, value: number): number {
    return this.factors[constraint + 1] * (value - this.limits[constraint]);
  }
}

function widened({ metric, bound, limit }: Constraint, all: readonly Constraint[]): number {
  const equality = all.filter((other) => other.metric === metric && other.limit === limit);
  const band = equality.length > 1 ? EQUALITY_BAND * Math.abs(limit) : 0;
  return bound === 'min' ? limit - band : limit + band;
}

/** What a miss is measured against. Of an availability of 0.999, it is the 0.001 that matters. */
function sizeOf(limit: number, { unit }: Metric): number {
  return (unit === 'probability' ? Math.min(limit, 1 - limit) : Math.abs(limit)) || 1;
}
