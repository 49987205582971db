import { isBetter, type Search, type Steps } from '@maintopt/core';
import type { Schedule } from '../plan';
import { type Catches, Chains, stopsAlong } from './chains';
import { type Bend, Curvature, measureBends } from './curvature';
import { Lagrangian, type Measured, type Slopes } from './lagrangian';
import type { Proposal } from './proposer';
import { dot, plus } from './vectors';

/** It has converged when a step promises less than this share of the objective. */
const TOLERANCE = 3e-9;
/** For a plan that trails the best: this share of what it is behind, within these tolerances. */
const BEHIND = 3e-3;
const [TRAILING, LOOSEST] = [1e-7, 1e-6];
/** It aims at least this far inside a constraint, so that its rounding stays feasible. */
const SAFETY = 1e-8;
/** A limit whose margin costs this many times the objective is out of this valley's reach. */
const HIGHEST_PRICE = 1e3;
const MAX_HALVINGS = 6;
/** How far a chain is parted on trial, as a share of the gap beside it. */
const RELEASE = 3e-3;
/** A step that gains this share of its promise is taken, whatever kinks it passed. */
const FAIR = 0.25;
/** One that gains this share is on a ridge, and is doubled, up to so many times its length. */
const [STEEP, LONGEST] = [0.8, 16];
/** The curvature is measured again once the slopes have bent down so often. */
const MISLEADS = 2;

/** `caught`: two chains have joined. `misled`: the curvature is out of date. */
type Outcome = 'converged' | 'caught' | 'misled' | 'stuck';

/**
 * A short cut to the floor of the valley that a plan lies in. It takes quasi-Newton steps on the
 * plan's chains, joins ages that meet a catch, and parts them where that gains. A constraint is
 * priced anew at each step. It gives up at a bound of the space: that is the local optimiser's work.
 */
export class QuickDescent {
  /** On its way, the descent may leave the plans that meet the constraint. This is the best met. */
  best: Proposal;
  private readonly lagrangian: Lagrangian;
  private here: Measured;
  /** The slopes by age, at the last point where they were taken. */
  private slopes: Slopes = { objective: [], margin: undefined };
  private steps = 0;

  constructor(
    private readonly search: Search,
    private readonly catches: Catches,
    start: Proposal,
    private readonly maxSteps: number,
  ) {
    this.lagrangian = new Lagrangian(search, start.price ?? 0);
    this.best = start;
    this.here = this.lagrangian.constrained
      ? this.lagrangian.measure(start.point)
      : { ...start, margin: 0 };
  }

  /** Returns whether `best` is at the floor. */
  *run(): Steps<boolean> {
    const { lagrangian } = this;
    let bends: Bend[] | undefined;
    for (;;) {
      const chains = new Chains(this.ages, this.catches);
      this.slopes = lagrangian.slopesAt(this.here.point);
      const fresh = bends === undefined;
      bends ??= measureBends(chains, lagrangian.combine(this.slopes), (ages) =>
        lagrangian.combine(lagrangian.slopesAt(this.pointAt(ages))),
      );
      const outcome = yield* this.descend(chains, bends);
      if (this.steps > this.maxSteps || (outcome === 'stuck' && fresh)) return false;
      if (outcome === 'converged' && !this.release(chains) && this.here.violation === 0) {
        // Defects may crowd so at age 0 that even the instants between two looks matter.
        const { overrun } = chains;
        if (overrun > 0) this.measure(this.ages.map((age) => age - overrun));
        return true;
      }
      if (outcome === 'converged') this.steps++;
      if (outcome !== 'caught') bends = undefined;
    }
  }

  /** The start of the cycle comes first. */
  private get ages(): number[] {
    const { inspections, replaceAt } = this.here.point;
    return replaceAt === Infinity
      ? [0, ...inspections.times]
      : [0, ...inspections.times, replaceAt];
  }

  private get merit(): number {
    return this.lagrangian.merit(this.here);
  }

  private get negligible(): number {
    const { objective } = this.here;
    const behind = Math.min(
      BEHIND * (this.merit - this.search.best.objective),
      LOOSEST * objective,
    );
    return Math.max((behind > 0 ? TRAILING : TOLERANCE) * objective, behind);
  }

  private *descend(chains: Chains, bends: readonly Bend[]): Steps<Outcome> {
    const { lagrangian } = this;
    const byChain = ({ objective, margin }: Slopes) => ({
      objective: chains.sum(objective),
      margin: margin && chains.sum(margin),
    });
    let slopes = byChain(this.slopes);
    const reaches = chains.least(chains.visitGaps());
    const curvature = new Curvature(
      chains,
      bends,
      lagrangian.combine(slopes).map((slope, chain) => Math.abs(slope) / reaches[chain]),
    );
    for (let misleads = 0; ;) {
      const { here, negligible } = this;
      const aim = Math.max(SAFETY, negligible / here.objective);
      const priced = lagrangian.reprice(here, aim, slopes, (each) => curvature.newtonStep(each));
      const step = curvature.newtonStep(lagrangian.combine(slopes));
      const promise = -dot(step, lagrangian.combine(slopes));
      const level = promise >= 0 && promise <= negligible;
      if (lagrangian.price > HIGHEST_PRICE * here.objective) return 'stuck';
      if (level && (this.isOnLimit(aim, negligible) || !priced)) return 'converged';
      if (++this.steps > this.maxSteps || !(promise > 0 && promise < Infinity)) return 'stuck';
      // The last steps onto a limit are too short for the merit to judge.
      if (level) this.here = this.measure(plus(this.ages, 1, chains.spread(step)));
      const share = level ? 1 : this.advance(chains.spread(step), promise);
      if (share === 0) return 'stuck';
      yield;
      if (new Chains(this.ages, this.catches).count < chains.count) return 'caught';
      if (level && this.isOnLimit(aim, negligible)) return 'converged';
      const before = slopes;
      slopes = byChain((this.slopes = lagrangian.slopesAt(this.here.point)));
      const moved = step.map((each) => share * each);
      const turned = plus(lagrangian.combine(slopes), -1, lagrangian.combine(before));
      if (!curvature.learn(moved, turned) && !level && ++misleads === MISLEADS) return 'misled';
    }
  }

  /** Whether the constraint is met, with no margin to spare that is worth anything. */
  private isOnLimit(aim: number, negligible: number): boolean {
    const { violation, margin } = this.here;
    return violation === 0 && this.lagrangian.price * (margin - 2 * aim) <= negligible;
  }

  /** Moves by the share that it returns, which is 0 if none gains. */
  private advance(move: number[], promise: number): number {
    const { ages: from, merit: before } = this;
    const { kinks, end } = stopsAlong(from, move, this.catches);
    const attempt = (share: number) => this.attempt(plus(from, share, move));
    let taken = attempt(end) ? end : 0;
    // Under a constraint, a longer step would leap over the limit.
    if (end === 1 && before - this.merit > STEEP * promise && !this.lagrangian.constrained) {
      return this.stretch(from, move);
    }
    if (before - this.merit > FAIR * end * promise) return taken;
    for (let passed = 1; passed <= kinks.length && attempt(kinks[passed - 1]); passed *= 2) {
      taken = kinks[passed - 1];
    }
    for (let halvings = 1; taken === 0 && halvings <= MAX_HALVINGS; halvings++) {
      const share = (kinks[0] ?? end) / 2 ** halvings;
      if (attempt(share)) taken = share;
    }
    return taken;
  }

  /** Doubles a move that was taken whole, for as long as that gains. Returns the share taken. */
  private stretch(from: number[], move: number[]): number {
    const longest = move.map((each) => LONGEST * each);
    const end = LONGEST * stopsAlong(from, longest, this.catches).end;
    let taken = 1;
    while (taken < end && this.attempt(plus(from, Math.min(2 * taken, end), move))) {
      taken = Math.min(2 * taken, end);
    }
    return taken;
  }

  /**
   * Tries to part each chain at each of its ages. A kink only adds to what the slopes foretell, so
   * only the way that they point is tried. Returns whether any gained.
   */
  private release(chains: Chains): boolean {
    const before = this.here;
    const gaps = chains.visitGaps();
    const slopes = this.lagrangian.combine(this.slopes);
    for (const [cut, chain] of chains.of.entries()) {
      if (chains.of.indexOf(chain) === cut) continue;
      const moving = chains.of.map((each, at) => Number(each === chain && at >= cut));
      const slope = dot(moving, slopes);
      const size = RELEASE * gaps[cut];
      if (slope > 0 && chains.isTied(cut)) continue;
      if (Math.abs(slope) * size < this.negligible) continue;
      this.attempt(plus(this.ages, -Math.sign(slope) * size, moving));
    }
    return this.here !== before;
  }

  private attempt(ages: number[]): boolean {
    const there = this.measure(ages);
    if (!(this.lagrangian.merit(there) < this.merit)) return false;
    this.here = there;
    return true;
  }

  private measure(ages: number[]): Measured {
    const there = this.lagrangian.measure(this.pointAt(ages));
    if (isBetter(there, this.best)) this.best = there;
    return there;
  }

  private pointAt(ages: number[]): Schedule {
    const choices = this.here.point.inspections.choices.slice();
    const point = {
      inspections: { times: ages.slice(1, choices.length + 1), choices },
      replaceAt: ages[choices.length + 1] ?? Infinity,
    };
    this.search.space.repair(point);
    return point;
  }
}
