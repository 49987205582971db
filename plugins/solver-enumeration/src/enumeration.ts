import {
  type Candidate,
  fromSteps,
  isBetter,
  LOCAL_OPTIMIZER,
  type LocalOptimizer,
  type Point,
  type Search,
  type Solver,
  type SolverStatus,
  type Steps,
  type Task,
  tune,
} from '@maintopt/core';
import { inject, injectable } from 'inversify';
import { z } from 'zod';
import { combinations, type Setting } from './combinations';
import { settle } from './settle';

/** Every combination is tuned to this; only the winner deserves the optimiser's own tolerance. */
const ROUGH = { tolerance: 1e-8 };
/** Random points tried for each start: an evaluation is far cheaper than a descent. */
const TRIALS_PER_START = 4;
/** Descents that a space shares among its combinations, where they are few. */
const SPARE_STARTS = 24;

const options = z.strictObject({
  maxCombinations: z.int().min(1).default(100_000).describe('The largest space to take on.'),
  starts: z.int().min(0).max(10_000).optional().describe('Random starts for each combination.'),
});

type Options = z.output<typeof options>;

@injectable()
export class Enumeration implements Solver<Options> {
  readonly id = 'enumeration';
  readonly summary = 'Tries every discrete choice, and tunes the reals of each.';
  readonly handles = ['integers', 'sequences', 'constraints', 'noise'] as const;
  readonly options = options;

  constructor(@inject(LOCAL_OPTIMIZER) private readonly optimizer: LocalOptimizer) {}

  refuses({ space, noisy }: Task, { maxCombinations }: Options): string | undefined {
    const count = space.combinations;
    if (count > maxCombinations) {
      const [has, limit] = [count, maxCombinations].map(spell);
      return `it has ${has} discrete combinations, and the option maxCombinations allows ${limit}`;
    }
    const reals = space.variables.some(({ kind }) => kind === 'real' || kind === 'sequence');
    return noisy && reals ? 'it cannot tune reals under the noise of simulation' : undefined;
  }

  solve(search: Search, settings: Options) {
    return fromSteps(() => this.enumerate(search, settings));
  }

  private *enumerate(search: Search, settings: Options): Steps<SolverStatus, number> {
    const total = search.space.combinations;
    const starts = settings.starts ?? Math.ceil(SPARE_STARTS / total);
    // A combination's optimum is usually near that of the last one with the same reals at "never".
    const neighbours = new Map<string, Point>();
    let done = 0;
    for (const combination of combinations(search.space.variables)) {
      yield done++ / total;
      const kin = Object.values(combination)
        .map((setting) => Number(setting === Infinity))
        .join('');
      const found = yield* this.optimize(search, combination, neighbours.get(kin), starts);
      if (found) neighbours.set(kin, found.point);
    }
    const { status } = yield* tune(search, this.optimizer, search.best.point);
    return status === 'iterations' ? 'stalled' : 'converged';
  }

  /** The best point of one combination: from the best of its kin, and from random starts. */
  private *optimize(
    search: Search,
    combination: Record<string, Setting>,
    neighbour: Point | undefined,
    starts: number,
  ): Steps<Candidate | undefined> {
    const { space, random } = search;
    const warm = settle(space, combination, search.best.point);
    if (!warm) return undefined;
    if (space.coordinates(warm).length === 0) return { ...search.evaluate(warm), point: warm };

    const bestOf = (likes: readonly Point[]) =>
      likes
        .map((like) => settle(space, combination, like) ?? warm)
        .map((point) => ({ ...search.evaluate(point), point }))
        .reduce((best, each) => (isBetter(each, best) ? each : best)).point;

    let best = yield* tune(search, this.optimizer, bestOf([warm, neighbour ?? warm]), ROUGH);
    for (let start = 0; start < starts; start++) {
      const trials = Array.from({ length: TRIALS_PER_START }, () => space.sample(random));
      const found = yield* tune(search, this.optimizer, bestOf(trials), ROUGH);
      if (isBetter(found, best)) best = found;
    }
    return best;
  }
}

function spell(count: number): string {
  if (count <= Number.MAX_SAFE_INTEGER) return count.toLocaleString('en-US');
  return count < Infinity ? `about ${count.toPrecision(3)}` : 'more than 1e+308';
}
