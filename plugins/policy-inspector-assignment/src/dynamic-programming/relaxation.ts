import { isBetter, type Search, type Steps } from '@maintopt/core';
import type { InspectorModel } from '../model';
import { Prices } from '../prices';
import { Bracket, type Trial } from './bracket';
import type { Corridor } from './corridor';
import { bestOfAtMost, upTo } from './counting';
import { cutDown, endedAfter } from './edits';
import { type FailureLimit, failureLimitOf } from './failure-limit';
import { Memory } from './memory';
import type { Proposal } from './proposer';
import { inspectorOf, type Priced, type Recursion, scheduleOf } from './recursion';

/** How far a plan on a grid may be from its polished self, as a share of a cycle's cost. */
const GRID_ERROR = 5e-3;
/** The surcharge is sought until the bound is within this share of the grid's error. */
const [ROUGH_SHARE, FINE_SHARE] = [2, 0.2];
/** A plan loses nothing by ending at an age that so few cycles reach. */
const NEGLIGIBLE = 1e-6;

export interface Round {
  readonly recursion: Recursion;
  /** The cost rate to beat. */
  readonly rate: number;
  /** How much a plan's priced cycle may fall once it is off the grid. */
  readonly gridError: number;
  /** Teams whose bound is above this are passed over. */
  readonly slack: number;
  /** Whether a plan with too many inspections may simply be cut down. */
  readonly rough: boolean;
}

/** The best plans of some teams, hiring aside, and the least that any plan of theirs can gain. */
export interface Relaxed {
  readonly proposals: Proposal[];
  /** A lower bound on cost - rate * length. Below 0, a plan may beat the rate. */
  readonly bound: number;
}

/**
 * The best plans of given teams, as if hiring were free. Around the recursion stand, from the
 * outside in: a limit on failures, and `maxInspections`.
 */
export class Relaxation {
  /** Whether a constraint or `maxInspections` has ruled out the recursion's own best. */
  restricted = false;
  /** The pairs of ages in each grid that was swept once for every number of inspections. */
  pairsCounted = 0;
  /** What a failure was last charged on top of its cost, to meet the limit. */
  private surcharge = 0;
  private readonly limit: FailureLimit | undefined;
  private readonly memories = new Map<string, Memory>();

  constructor(
    private readonly search: Search,
    private readonly model: InspectorModel,
  ) {
    const constraint = search.goal.constraints.at(0);
    this.limit = constraint && failureLimitOf(constraint);
  }

  round(recursion: Recursion, toBeat: Proposal, rough: boolean): Round {
    const gridError = GRID_ERROR * this.model.exactAt(toBeat.point).cost;
    const slack = toBeat.violation > 0 ? Infinity : gridError;
    return { recursion, rate: toBeat.objective, gridError, slack, rough };
  }

  /** Starts from the surcharge that a polished plan's price comes to. */
  startFrom({ point, price }: Proposal): void {
    if (!price) return;
    const { length, failed } = this.model.exactAt(point);
    if (failed > 0) this.surcharge = (price * length) / failed;
  }

  /**
   * Under a limit on failures: the plans on either side of the surcharge that just meets it. It
   * gives up once the bound is above `cutoff`.
   */
  *solve(round: Round, allowed: readonly number[], cutoff: number): Steps<Relaxed> {
    const { best } = this.search;
    const current = best.violation > 0 ? round : { ...round, rate: best.objective };
    const memory = this.memories.get(allowed.join()) ?? new Memory();
    this.memories.set(allowed.join(), memory);
    const enough = (round.rough ? ROUGH_SHARE : FINE_SHARE) * round.gridError;
    const bracket = new Bracket(this.model.asset.costs, enough);
    for (let surcharge = memory.surcharge ?? this.surcharge; ;) {
      if (surcharge > 0) this.restricted = true;
      if (!round.rough) memory.surcharge = surcharge;
      const trial = yield* this.attempt(current, allowed, surcharge, cutoff, memory);
      const next = bracket.next(trial);
      if (bracket.bound > cutoff) break;
      this.surcharge = surcharge;
      if (next === undefined) break;
      surcharge = next;
    }
    return { bound: bracket.bound, proposals: bracket.proposals };
  }

  /** The best plan of these teams for each number of inspections up to `most`, evaluated. */
  *byCount(
    recursion: Recursion,
    rate: number,
    allowed: readonly number[],
    most: number,
  ): Steps<Proposal[]> {
    const { prices, inspectors } = this.terms(rate, allowed, this.surcharge);
    const plans = yield* upTo(most, recursion.byCount(prices, inspectors));
    return plans.filter(({ value }) => value < Infinity).map((plan) => this.evaluated(plan));
  }

  private *attempt(
    { recursion, rate, rough }: Round,
    allowed: readonly number[],
    surcharge: number,
    cutoff: number,
    memory: Memory,
  ): Steps<Trial> {
    const { limit, model } = this;
    const { maxInspections } = model.asset;
    const { prices, inspectors } = this.terms(rate, allowed, surcharge);
    const allowance = surcharge * (limit?.perCycle ?? 0);
    const terms = { rate, failurePrice: prices.failed };
    const near = rough ? undefined : memory.startFor(terms);
    let best = near ? undefined : recursion.best(prices, inspectors);
    yield;
    if (!best || (!rough && best.value - allowance <= cutoff && this.overruns(best))) {
      this.restricted = true;
      this.pairsCounted += recursion.ages.length ** 2 / 2;
      const byCount = (within?: Corridor) => recursion.byCount(prices, inspectors, within);
      best = yield* bestOfAtMost(maxInspections, byCount, near);
      memory.keep(scheduleOf(best.tail), terms);
    }
    const trial = { surcharge, proposal: this.evaluated(best), bound: best.value - allowance };
    if (!limit) return { ...trial, failures: 0, allowed: 0 };
    const { failed, length } = model.exactAt(scheduleOf(best.tail));
    const most = limit.perCycle + limit.perTime * length;
    const proposal = { ...trial.proposal, price: (surcharge * most) / length };
    return { ...trial, proposal, failures: failed, allowed: most };
  }

  /** Whether a plan has too many inspections, and cycles last long enough to meet them. */
  private overruns({ tail }: Priced): boolean {
    const plan = scheduleOf(tail);
    const most = this.model.asset.maxInspections;
    return (
      plan.inspections.times.length > most &&
      this.model.exactAt(endedAfter(plan, most)).reachedAge > NEGLIGIBLE
    );
  }

  private terms(rate: number, allowed: readonly number[], surcharge: number) {
    const { asset } = this.model;
    const length = -rate - surcharge * (this.limit?.perTime ?? 0);
    const prices = new Prices(asset, { cost: 1, length, failed: surcharge });
    const inspectors = allowed.map((team) => inspectorOf(asset.teams[team], team, prices));
    return { prices, inspectors };
  }

  private evaluated({ tail }: Priced): Proposal {
    const { search } = this;
    return cutDown(scheduleOf(tail), this.model.asset.maxInspections)
      .map((point) => ({ ...search.evaluate(search.space.repair(point)), point }))
      .reduce((best, each) => (isBetter(each, best) ? each : best));
  }
}
