import {
  fromSteps,
  LOCAL_OPTIMIZER,
  type LocalOptimizer,
  type Search,
  type Solver,
  type SolverStatus,
  type Steps,
  tune,
} from '@maintopt/core';
import { inject, injectable } from 'inversify';
import { anneal } from './annealing';
import { descend } from './descent';
import { Explorer } from './explorer';
import { options, type Settings } from './options';

/** The share of a budget, and of the progress bar, that annealing gets; the descent has the rest. */
const ANNEALING_SHARE = 0.85;

/** Adaptive simulated annealing, after Lima, Cavalcante and Do (2025), section 3. */
@injectable()
export class Asa implements Solver<Settings> {
  readonly id = 'asa';
  readonly summary = 'Adaptive simulated annealing with local refinement, for any decision space.';
  readonly handles = ['integers', 'sequences', 'constraints', 'noise'] as const;
  readonly options = options;

  constructor(@inject(LOCAL_OPTIMIZER) private readonly optimizer: LocalOptimizer) {}

  solve(search: Search, settings: Settings) {
    return fromSteps(() => this.run(search, settings));
  }

  private *run(search: Search, settings: Settings): Steps<SolverStatus, number> {
    const explorer = new Explorer(search, this.optimizer, settings);
    const { rounds } = settings;
    // Without reals to tune, a round takes few evaluations, and more rounds are cheap.
    const least = search.noisy ? 0 : settings.minEvaluations;
    for (let round = 0; round < rounds || search.evaluations < least; round++) {
      const left = ANNEALING_SHARE * search.maxEvaluations - search.evaluations;
      if (left <= 0 && round > 0) break;
      const budget = Math.max(1, left / Math.max(1, rounds - round));
      for (const done of anneal(search, explorer, settings, budget)) {
        yield done === undefined ? done : ANNEALING_SHARE * Math.min(1, (round + done) / rounds);
      }
    }
    if (!settings.extended || search.noisy) return 'converged';
    yield* descend(search, explorer);
    const { status } = yield* tune(search, this.optimizer, search.best.point);
    return status === 'iterations' ? 'stalled' : 'converged';
  }
}
