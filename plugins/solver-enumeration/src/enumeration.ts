import {
  fromSteps,
  LOCAL_OPTIMIZER,
  type LocalOptimizer,
  type Search,
  type Solver,
  type SolverStatus,
  type Steps,
  type Task,
  tune,
} from '@maintopt/core';
import { inject, injectable } from 'inversify';
import { z } from 'zod';
import { combinations } from './combinations';
import { creep } from './probes';
import { type Entry, ties } from './shortlist';
import { Sweep } from './sweep';

/** Descents and scanned places that a sweep shares among its combinations, where they are few. */
const SPARE_STARTS = 24;
const SPARE_PLACES = 400;
/** Among more combinations than this, neighbours are so alike that random starts add little. */
const MANY = 1000;
/** The least that each combination of the shortlist gets. */
const CLOSER_STARTS = 3;
const CLOSER_PLACES = 16;
const MAX_CLOSER_LOOKS = 3;
/** The share of the progress bar that the first sweep takes. */
const FIRST_SWEEP = 0.8;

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
    const starts = settings.starts ?? (total > MANY ? 0 : Math.ceil(SPARE_STARTS / total));
    const sweep = new Sweep(search, this.optimizer, { starts, places: 0 });
    let done = 0;
    for (const combination of combinations(search.space.variables)) {
      yield (FIRST_SWEEP * done++) / total;
      yield* sweep.visit(combination);
    }
    yield* this.lookCloser(search, sweep.shortlist.entries);
    const { status } = yield* tune(search, this.optimizer, search.best.point);
    if (status === 'converged' || status === 'infeasible') return 'converged';
    const before = search.best;
    const after = yield* creep(search, before);
    return status === 'stalled' || ties(before, after) ? 'converged' : 'stalled';
  }

  /** Sweeps the shortlist with more care, and again for as long as that finds a better valley. */
  private *lookCloser(search: Search, shortlist: Entry[]): Steps<void, number> {
    let entries = shortlist;
    for (let look = 0; look < MAX_CLOSER_LOOKS; look++) {
      const before = search.best;
      const sweep = new Sweep(search, this.optimizer, {
        starts: Math.max(CLOSER_STARTS, Math.ceil(SPARE_STARTS / entries.length)),
        places: Math.max(CLOSER_PLACES, Math.ceil(SPARE_PLACES / entries.length)),
      });
      for (const [index, entry] of entries.entries()) {
        yield 1 - (1 - FIRST_SWEEP) / 2 ** (look + index / entries.length);
        yield* sweep.visit(entry.combination, entry);
      }
      if (ties(before, search.best)) return;
      entries = sweep.shortlist.entries;
    }
  }
}

function spell(count: number): string {
  if (count <= Number.MAX_SAFE_INTEGER) return count.toLocaleString('en-US');
  return count < Infinity ? `about ${count.toPrecision(3)}` : 'more than 1e+308';
}
