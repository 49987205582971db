import {
  fromSteps,
  isBetter,
  type LocalOptimizer,
  type Search,
  type Solver,
  type SolverStatus,
  type Steps,
  tune,
  type Tuned,
} from '@maintopt/core';
import { z } from 'zod';

const options = z.strictObject({
  starts: z.int().min(0).max(100_000).default(20).describe('The number of random starts.'),
  tolerance: z.number().positive().max(1).optional().describe('The least gain worth a step.'),
  maxIterations: z.int().min(1).max(1_000_000).optional().describe('The most steps of a start.'),
});

type Options = z.output<typeof options>;

/** SLSQP on its own: from the best plan known, and then from random ones. */
export class SlsqpSolver implements Solver<Options> {
  readonly id = 'slsqp';
  readonly summary = 'Sequential least-squares quadratic programming from many starts, for reals.';
  readonly handles = ['constraints'] as const;
  readonly options = options;

  constructor(private readonly optimizer: LocalOptimizer) {}

  solve(search: Search, settings: Options) {
    return fromSteps(() => this.multistart(search, settings));
  }

  private *multistart(search: Search, { starts, ...local }: Options): Steps<SolverStatus, number> {
    let best: Tuned = yield* tune(search, this.optimizer, search.best.point, local);
    for (let start = 0; start < starts; start++) {
      yield start / starts;
      const found = yield* tune(search, this.optimizer, search.space.sample(search.random), local);
      if (isBetter(found, best)) best = found;
    }
    return best.status === 'converged' ? 'converged' : 'stalled';
  }
}
