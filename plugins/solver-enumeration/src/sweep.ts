import {
  type Candidate,
  isBetter,
  type LocalOptimizer,
  type Point,
  type Search,
  type Steps,
  tune,
} from '@maintopt/core';
import type { Combination } from './combinations';
import { creep, scan } from './probes';
import { extend, type Resize, settle } from './settle';
import { Shortlist } from './shortlist';

/** Every combination is tuned to this; only the winner deserves the optimiser's own tolerance. */
const ROUGH_TOLERANCE = 1e-8;
/** A descent that takes longer than this for each real is pressing against a jump. */
const ITERATIONS_PER_REAL = 12;
/** Random points tried for each start: an evaluation is far cheaper than a descent. */
const TRIALS_PER_START = 4;

export interface Effort {
  /** Descents from random points. */
  readonly starts: number;
  /** The places at which each real is scanned. With none, there is no creeping either. */
  readonly places: number;
}

/** One pass over combinations, in which each starts from what the earlier ones found. */
export class Sweep {
  readonly shortlist: Shortlist;
  /** A combination's optimum is usually near that of the last one with the same reals at "never". */
  private readonly neighbours = new Map<string, Point>();
  /** A sequence with its spacing kept can lie in another valley than one with its span kept. */
  private readonly keepsSpacing: boolean;

  constructor(
    private readonly search: Search,
    private readonly optimizer: LocalOptimizer,
    private readonly effort: Effort,
  ) {
    this.shortlist = new Shortlist(search.space);
    this.keepsSpacing =
      effort.starts > 0 && search.space.variables.some(({ kind }) => kind === 'sequence');
  }

  /** `known` is the best that an earlier sweep found for the combination. */
  *visit(combination: Combination, known?: Candidate): Steps<void> {
    const { search, neighbours } = this;
    const warm = settle(search.space, combination, search.best.point);
    if (!warm) return;
    if (search.space.coordinates(warm).length === 0) {
      search.evaluate(warm);
      return;
    }
    const kin = Object.values(combination)
      .map((setting) => Number(setting === Infinity))
      .join('');
    const neighbour = neighbours.get(kin);
    const fit = (like: Point, resize?: Resize) =>
      settle(search.space, combination, like, resize) ?? warm;
    const guides = neighbour ? [search.best.point, neighbour] : [search.best.point];
    const near = neighbour ? [warm, fit(neighbour)] : [warm];
    let best = yield* this.descend(this.bestOf(near));
    if (this.keepsSpacing) {
      const found = yield* this.descend(this.bestOf(guides.map((like) => fit(like, extend))));
      if (isBetter(found, best)) best = found;
    }
    if (known && isBetter(known, best)) best = known;
    best = yield* this.explore(best, fit);
    neighbours.set(kin, best.point);
    this.shortlist.consider({ ...best, combination });
  }

  private *explore(from: Candidate, fit: (like: Point) => Point): Steps<Candidate> {
    const { search, effort } = this;
    let best = from;
    for (let start = 0; start < effort.starts; start++) {
      const trials = Array.from({ length: TRIALS_PER_START }, () =>
        fit(search.space.sample(search.random)),
      );
      const found = yield* this.descend(this.bestOf(trials));
      if (isBetter(found, best)) best = found;
    }
    if (effort.places === 0) return best;
    const scanned = yield* scan(search, best, effort.places);
    return scanned === best ? best : yield* this.descend(scanned.point);
  }

  private *descend(point: Point): Steps<Candidate> {
    const { search } = this;
    const maxIterations = ITERATIONS_PER_REAL * (1 + search.space.coordinates(point).length);
    const settings = { tolerance: ROUGH_TOLERANCE, maxIterations };
    const tuned = yield* tune(search, this.optimizer, point, settings);
    const stuck = tuned.status === 'stalled' || tuned.status === 'iterations';
    return stuck && this.effort.places > 0 ? yield* creep(search, tuned) : tuned;
  }

  private bestOf(points: readonly Point[]): Point {
    return points
      .map((point) => ({ ...this.search.evaluate(point), point }))
      .reduce((best, each) => (isBetter(each, best) ? each : best)).point;
  }
}
