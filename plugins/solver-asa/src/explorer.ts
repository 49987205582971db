import {
  type Candidate,
  type Coordinate,
  isBetter,
  type LocalOptimizer,
  type Point,
  type Search,
  type Steps,
  tune,
} from '@maintopt/core';
import { change } from './moves/change';
import type { Context, Move, Neighbour, Neighbourhood } from './moves/move';
import type { Settings } from './options';
import { randomStart } from './random-start';

/** Enough to rank the neighbours of one move. */
const SCREENING = { tolerance: 1e-6, maxIterations: 4, verify: false };
/** Enough to tell one candidate from another. */
const TUNING = { tolerance: 1e-8, maxIterations: 60, verify: false };

/** Makes candidates: starts, and the best neighbour that a move offers. */
export class Explorer {
  private readonly context: Context;

  constructor(
    private readonly search: Search,
    private readonly optimizer: LocalOptimizer,
    private readonly settings: Settings,
  ) {
    const { space, random, noisy } = search;
    // Under noise every neighbour is jittered anyway, and a throw would never find its way back.
    this.context = { space, random, extended: settings.extended && !noisy };
  }

  neighbourhood(move: Move, point: Point): Neighbourhood {
    return move(point, this.context);
  }

  /** The multistart of Algorithm 1: the best of some random points, each refined a little. */
  *start(): Steps<Candidate> {
    let best: Candidate | undefined;
    do {
      for (let start = 0; start < this.settings.starts; start++) {
        let trial = yield* this.polish(this.scored(randomStart(this.search, this.settings)));
        for (let step = 0; step < this.settings.refinements; step++) {
          trial = yield* this.refineOne(trial);
        }
        if (!best || isBetter(trial, best)) best = trial;
        yield;
      }
    } while (!best);
    return best;
  }

  /** The best of `breadth` random neighbours (0: of all), each tuned near its change. */
  *bestOf(neighbourhood: Neighbourhood, breadth = this.settings.breadth): Steps<Candidate> {
    const { size } = neighbourhood;
    const all = breadth === 0 || breadth >= size;
    const pick = (turn: number) => neighbourhood.at(all ? turn : this.search.random.integer(size));
    let best = yield* this.refine(pick(0));
    for (let turn = 1; turn < (all ? size : breadth); turn++) {
      yield;
      const found = yield* this.refine(pick(turn));
      if (isBetter(found, best)) best = found;
    }
    return yield* this.polish(best);
  }

  /** Tunes all the reals together, where the settings and the evaluator allow. */
  private *polish(candidate: Candidate): Steps<Candidate> {
    if (!this.context.extended) return candidate;
    if (this.search.space.coordinates(candidate.point).length === 0) return candidate;
    return yield* tune(this.search, this.optimizer, candidate.point, TUNING);
  }

  private *refine({ point, free }: Neighbour): Steps<Candidate> {
    if (this.search.noisy) return this.scored(this.jitter(point, free));
    const effort = this.settings.extended ? SCREENING : TUNING;
    return yield* tune(this.search, this.optimizer, point, { ...effort, free });
  }

  /** Optimises one variable drawn at random: a real by the local optimiser, a choice by trial. */
  private *refineOne(trial: Candidate): Steps<Candidate> {
    const { point } = trial;
    const reals = this.search.space.coordinates(point);
    const changes = this.neighbourhood(change, point);
    if (reals.length + changes.size === 0) return trial;
    const drawn = this.search.random.integer(reals.length + changes.size);
    const found = yield* this.refine(
      drawn < reals.length
        ? { point, free: [reals[drawn]] }
        : { point: changes.at(drawn - reals.length).point, free: [] },
    );
    return isBetter(found, trial) ? found : trial;
  }

  /** A random step, of any size from fine to coarse: simulated scores have no usable slopes. */
  private jitter(point: Point, free: readonly Coordinate[]): Point {
    const { space, random } = this.search;
    const chart = space.chart(point, free);
    const spread = 0.3 * 100 ** -random.uniform();
    return chart.at(
      chart.start.map((share) => Math.min(1, Math.max(0, share + spread * random.normal()))),
    );
  }

  private scored(point: Point): Candidate {
    return { ...this.search.evaluate(point), point };
  }
}
