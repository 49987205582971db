import type { Steps } from '@maintopt/core';
import { Descent, type Start } from './descent';
import { copy, type Sampler } from './sampler';
import { scatter } from './scatter';

/** A sum of squared scaled violations from which SQP steps can finish the job. */
const NEARLY_FEASIBLE = 1e-14;
/** Further starts, as shares of each variable's scale: the first may be a saddle of the violation. */
const NUDGES = [0.01, 0.5, 1, 10];

/** Minimises the sum of squared scaled violations within the bounds, ignoring the objective. */
export class Restoration {
  /** The iterations of the latest call of `run`. */
  iterations = 0;
  private least = Infinity;
  private readonly leastX: Float64Array;
  private readonly weights: Float64Array;
  private readonly scale: Float64Array;
  private readonly values: Float64Array;
  private readonly inner: Descent;

  /** The scales are those of the run's start, so that all its points are ranked alike. */
  constructor(
    private readonly sampler: Sampler,
    private readonly first: Start,
  ) {
    this.leastX = sampler.x.slice();
    this.values = new Float64Array(sampler.m + 1);
    // A constraint that hardly changes within the variables' reach shows that reach to be too short.
    const isSeen = (range: number, k: number) =>
      range >= 1e-6 * sampler.violation(k, sampler.values[k]) && range < Infinity;
    this.weights = first.ranges.map(
      (range, k) => 1 / ((isSeen(range, k) && range) || Math.abs(sampler.values[k]) || 1),
    );
    this.scale = first.ranges.every((range, k) => k === 0 || isSeen(range, k))
      ? first.reach
      : sampler.scale;
    this.inner = new Descent(sampler.n, sampler.n, 0);
  }

  /** Moves the sampler to the least-violating point found; true if that is nearly feasible. */
  *run(maxIterations: number): Steps<boolean> {
    const { sampler } = this;
    const start = sampler.x.slice();
    this.iterations = 0;
    if (this.least <= NEARLY_FEASIBLE) this.least = Infinity;
    yield* this.descend(start, maxIterations);
    if (this.least > NEARLY_FEASIBLE) yield* this.descend(this.first.x, maxIterations);
    const spans = this.first.reach.map((reach, i) =>
      this.scale === this.first.reach ? reach : Math.max(reach, this.inner.scales.reach(i)),
    );
    for (let index = 0; index < NUDGES.length && this.least > NEARLY_FEASIBLE; index++) {
      scatter(sampler, this.leastX, spans, NUDGES[index], index, start);
      yield* this.descend(start, maxIterations);
    }
    copy(this.leastX, sampler.x);
    sampler.sample(sampler.x, sampler.values);
    return this.least <= NEARLY_FEASIBLE;
  }

  private *descend(start: Float64Array, maxIterations: number): Steps<void> {
    const { inner, scale } = this;
    const { n, lower, upper } = this.sampler;

    const last = Math.min(maxIterations, this.iterations + 80 + 4 * n);
    const { x, values } = inner.sampler;
    const evaluate = (point: Float64Array) => this.squaredViolation(point);
    inner.sampler.open({ start, lower, upper, scale, equalities: 0, inequalities: 0, evaluate });
    if (!inner.sampler.sample(x, values)) return;
    inner.begin(1e-10);
    while (values[0] > 1e-6 * NEARLY_FEASIBLE && this.iterations < last) {
      if (inner.advance() !== 'moving') break;
      this.iterations++;
      yield;
    }
    if (values[0] >= this.least) return;
    this.least = values[0];
    copy(x, this.leastX);
  }

  private squaredViolation(x: Float64Array): number {
    const { sampler, values, weights } = this;
    if (!sampler.sample(x, values)) return NaN;
    let sum = 0;
    for (let k = 1; k <= sampler.m; k++) sum += (weights[k] * sampler.violation(k, values[k])) ** 2;
    return sum;
  }
}
