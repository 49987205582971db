import {
  fromSteps,
  LOCAL_OPTIMIZER,
  type LocalOptimizer,
  type Search,
  type Solver,
  type SolverStatus,
  type Steps,
} from '@maintopt/core';
import { inject, injectable } from 'inversify';
import { Elitist } from './elitist';
import { type Options, options, settingsOf } from './options';
import { evolveAsInPaper } from './paper';

/** A genetic algorithm: that of Guan and Li (2025), section 5, or an elitist one. */
@injectable()
export class Ga implements Solver<Options> {
  readonly id = 'ga';
  readonly summary = 'A genetic algorithm with elitism and local polish, for any decision space.';
  readonly handles = ['integers', 'sequences', 'constraints', 'noise'] as const;
  readonly options = options;

  constructor(@inject(LOCAL_OPTIMIZER) private readonly optimizer: LocalOptimizer) {}

  solve(search: Search, given: Options) {
    return fromSteps(() => this.run(search, given));
  }

  private *run(search: Search, given: Options): Steps<SolverStatus, number> {
    const settings = settingsOf(given, search.noisy);
    if (given.preset === 'paper') yield* evolveAsInPaper(search, settings);
    else yield* new Elitist(search, this.optimizer, settings).run();
    return 'converged';
  }
}
