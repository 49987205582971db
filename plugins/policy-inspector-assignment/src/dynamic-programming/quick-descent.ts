import { copyPoint, type Search, type Steps } from '@maintopt/core';
import type { Schedule } from '../plan';
import { type Catches, Chains, stopsAlong } from './chains';
import { type Bend, Curvature, measureBends } from './curvature';
import type { Proposal } from './proposer';
import { dot, plus } from './vectors';

/** It has converged when a step promises less than this share of the objective. */
const TOLERANCE = 2e-10;
/** Or less than this share of what the plan is behind the best, up to the loosest tolerance. */
const BEHIND = 3e-3;
const LOOSEST = 1e-6;
const MAX_HALVINGS = 6;
/** How far a chain is parted on trial, as a share of the gap beside it. */
const RELEASE = 3e-3;
/** A step that gains this share of its promise is taken, whatever kinks it passed. */
const FAIR = 0.25;

/** `caught`: two chains have joined. `misled`: the curvature is out of date. */
type Outcome = 'converged' | 'caught' | 'misled' | 'stuck';

/**
 * A short cut to the floor of the valley that a plan lies in, without constraints. It takes
 * quasi-Newton steps on the plan's chains, joins ages that meet a catch, and parts them where that
 * gains. It gives up at a bound of the space: that is the local optimiser's work.
 */
export class QuickDescent {
  private ages: number[];
  /** The slopes by age, at the last point where they were taken. */
  private slopes: number[] = [];
  private steps = 0;

  constructor(
    private readonly search: Search,
    private readonly catches: Catches,
    public best: Proposal,
    private readonly maxSteps: number,
  ) {
    this.ages = agesOf(best.point);
  }

  /** Returns whether `best` is at the floor. */
  *run(): Steps<boolean> {
    let bends: Bend[] | undefined;
    for (;;) {
      const chains = new Chains(this.ages, this.catches);
      this.slopes = this.slopesAt(this.ages);
      const fresh = bends === undefined;
      bends ??= measureBends(chains, this.slopes, (ages) => this.slopesAt(ages));
      const outcome = yield* this.descend(chains, bends);
      if (this.steps > this.maxSteps || (outcome === 'stuck' && fresh)) return false;
      if (outcome === 'converged' && !this.release(chains)) return true;
      if (outcome === 'converged') this.steps++;
      if (outcome !== 'caught') bends = undefined;
    }
  }

  private get negligible(): number {
    const { objective } = this.best;
    const behind = Math.min(BEHIND * (objective - this.search.best.objective), LOOSEST * objective);
    return Math.max(TOLERANCE * objective, behind);
  }

  private *descend(chains: Chains, bends: readonly Bend[]): Steps<Outcome> {
    let slopes = chains.sum(this.slopes);
    const reaches = chains.least(chains.visitGaps());
    const curvature = new Curvature(
      chains,
      bends,
      slopes.map((slope, chain) => Math.abs(slope) / reaches[chain]),
    );
    for (;;) {
      const step = curvature.newtonStep(slopes);
      const promise = -dot(step, slopes);
      if (promise >= 0 && promise <= this.negligible) return 'converged';
      if (++this.steps > this.maxSteps || !(promise > 0 && promise < Infinity)) return 'stuck';
      const share = this.advance(chains.spread(step), promise);
      if (share === 0) return 'stuck';
      yield;
      if (new Chains(this.ages, this.catches).count < chains.count) return 'caught';
      const before = slopes;
      slopes = chains.sum((this.slopes = this.slopesAt(this.ages)));
      const moved = step.map((each) => share * each);
      if (!curvature.learn(moved, plus(slopes, -1, before))) return 'misled';
    }
  }

  /** Moves by the share that it returns, which is 0 if none gains. */
  private advance(move: number[], promise: number): number {
    const [from, before] = [this.ages, this.best.objective];
    const { kinks, end } = stopsAlong(from, move, this.catches);
    const attempt = (share: number) => this.attempt(plus(from, share, move));
    let taken = attempt(end) ? end : 0;
    if (before - this.best.objective > FAIR * end * promise) return taken;
    for (let passed = 1; passed <= kinks.length && attempt(kinks[passed - 1]); passed *= 2) {
      taken = kinks[passed - 1];
    }
    for (let halvings = 1; taken === 0 && halvings <= MAX_HALVINGS; halvings++) {
      const share = (kinks[0] ?? end) / 2 ** halvings;
      if (attempt(share)) taken = share;
    }
    return taken;
  }

  /**
   * Tries to part each chain at each of its ages. A kink only adds to what the slopes foretell, so
   * only the way that they point is tried. Returns whether any gained.
   */
  private release(chains: Chains): boolean {
    const before = this.best;
    const gaps = chains.visitGaps();
    for (const [cut, chain] of chains.of.entries()) {
      if (chains.of.indexOf(chain) === cut) continue;
      const moving = chains.of.map((each, at) => Number(each === chain && at >= cut));
      const slope = dot(moving, this.slopes);
      const size = RELEASE * gaps[cut];
      if (slope > 0 && chains.isTied(cut)) continue;
      if (Math.abs(slope) * size < this.negligible) continue;
      this.attempt(plus(this.ages, -Math.sign(slope) * size, moving));
    }
    return this.best !== before;
  }

  private attempt(ages: number[]): boolean {
    const point = this.pointAt(ages);
    const score = this.search.evaluate(point);
    if (!(score.objective < this.best.objective)) return false;
    this.best = { ...score, point };
    this.ages = agesOf(point);
    return true;
  }

  private slopesAt(ages: number[]): number[] {
    const point = this.pointAt(ages);
    const slopes = copyPoint(point);
    this.search.gradient?.(point, slopes);
    return [0, ...slopes.inspections.times, slopes.replaceAt].slice(0, ages.length);
  }

  private pointAt(ages: number[]): Schedule {
    const choices = this.best.point.inspections.choices.slice();
    const point = {
      inspections: { times: ages.slice(1, choices.length + 1), choices },
      replaceAt: ages[choices.length + 1] ?? Infinity,
    };
    this.search.space.repair(point);
    return point;
  }
}

/** The start of the cycle comes first. */
const agesOf = ({ inspections: { times }, replaceAt }: Schedule) =>
  replaceAt === Infinity ? [0, ...times] : [0, ...times, replaceAt];
