import { type Candidate, isBetter, type Search, type Steps } from '@maintopt/core';
import type { Asset } from '../parameters';
import type { Schedule } from '../plan';
import { Prices } from '../prices';
import { cutDown } from './edits';
import { type FailureLimit, failureLimitOf } from './failure-limit';
import { inspectorOf, type Priced, type Recursion, scheduleOf } from './recursion';

/** The search for the price of a failure ends when its bounds are within this factor. */
const CLOSE_ENOUGH = 1.03;
/** A limit that this many times the costs cannot enforce is out of reach. */
const HIGHEST_SURCHARGE = 1e12;

export interface Proposal extends Candidate {
  readonly point: Schedule;
}

/** The best plans of some teams, hiring aside, and the least that any plan of theirs can gain. */
interface Relaxed {
  readonly proposals: Proposal[];
  /** A lower bound on cost - rate * length. Below 0, a plan may beat the rate. */
  readonly bound: number;
}

/** The teams that a plan may use, and those of them that count as paid for. */
interface Crew {
  readonly allowed: readonly number[];
  readonly hired: readonly number[];
}

export interface Round {
  readonly recursion: Recursion;
  /** The cost rate to beat. */
  readonly rate: number;
  /** Teams whose bound is above this are passed over: it allows for the grid's coarseness. */
  readonly slack: number;
  /** Whether a plan with too many inspections may simply be cut down. */
  readonly rough: boolean;
}

/**
 * One step of Dinkelbach's method: a plan beats a cost rate if and only if its cost, less the rate
 * times its length, is negative, and that is what the recursion minimises. Around the recursion
 * stand, from the outside in: the teams to hire, a limit on failures, and `maxInspections`.
 */
export class Proposer {
  /** Whether a constraint or `maxInspections` has ruled out the recursion's own best. */
  restricted = false;
  private readonly limit: FailureLimit | undefined;
  private readonly costScale: number;
  /** What a failure is charged on top of its cost, to meet the limit. */
  private surcharge: number;
  /** The crews that the last round did not rule out. */
  private contenders: Crew[] = [];

  constructor(
    private readonly search: Search,
    private readonly asset: Asset,
  ) {
    const constraint = search.goal.constraints.at(0);
    this.limit = constraint && failureLimitOf(constraint);
    this.surcharge = this.costScale = asset.costs.failure + asset.costs.preventive || 1;
  }

  /**
   * The best plans for each set of teams that might beat the rate, evaluated. A lower rate is harder
   * to beat, so where the last round's grid was good enough, it may go on from that round's crews.
   */
  *propose(round: Round, goOn: boolean): Steps<Proposal[]> {
    const crews = goOn ? this.contenders : [{ allowed: [...this.asset.teams.keys()], hired: [] }];
    const proposals: Proposal[] = [];
    this.contenders = [];
    for (const { allowed, hired } of crews) {
      proposals.push(
        ...(yield* this.branch(round, allowed, hired, yield* this.relax(round, allowed))),
      );
    }
    return proposals;
  }

  /** Branch and bound: a team that is used and not yet paid for is either dropped or hired. */
  private *branch(
    round: Round,
    allowed: readonly number[],
    hired: readonly number[],
    relaxed: Relaxed,
  ): Steps<Proposal[]> {
    const { teams } = this.asset;
    const paid = hired.reduce((sum, team) => sum + teams[team].hiringCost, 0);
    if (relaxed.bound + paid > round.slack) return [];
    const unpaid = allowed.find(
      (team) =>
        teams[team].hiringCost > 0 &&
        !hired.includes(team) &&
        relaxed.proposals.some(({ point }) => point.inspections.choices.includes(team)),
    );
    if (unpaid === undefined) {
      this.contenders.push({ allowed, hired });
      return relaxed.proposals;
    }
    const others = allowed.filter((team) => team !== unpaid);
    return [
      ...(yield* this.branch(round, others, hired, yield* this.relax(round, others))),
      ...(yield* this.branch(round, allowed, [...hired, unpaid], relaxed)),
    ];
  }

  /** Under a limit on failures: the plans on either side of the least surcharge that meets it. */
  private *relax(round: Round, allowed: readonly number[]): Steps<Relaxed> {
    const free = yield* this.attempt(round, allowed, 0);
    if (free.proposals[0].violation === 0) return free;
    this.restricted = true;
    let { bound } = free;
    let below = { surcharge: 0, proposals: free.proposals };
    let above = { surcharge: Infinity, proposals: [] as Proposal[] };
    for (let surcharge = this.surcharge, step = 1.2; bound <= round.slack; step *= step) {
      const found = yield* this.attempt(round, allowed, surcharge);
      bound = Math.max(bound, found.bound);
      if (found.proposals[0].violation > 0) below = { ...found, surcharge };
      else above = { ...found, surcharge: (this.surcharge = surcharge) };
      if (above.surcharge < CLOSE_ENOUGH * below.surcharge) break;
      if (Math.abs(Math.log(surcharge / this.costScale)) > Math.log(HIGHEST_SURCHARGE)) break;
      if (above.surcharge === Infinity) surcharge *= step;
      else if (below.surcharge === 0) surcharge /= step;
      else surcharge = Math.sqrt(above.surcharge * below.surcharge);
    }
    return { bound, proposals: [...above.proposals, ...below.proposals] };
  }

  private *attempt(round: Round, allowed: readonly number[], surcharge: number): Steps<Relaxed> {
    const { prices, inspectors } = this.terms(round.rate, allowed, surcharge);
    const allowance = surcharge * (this.limit?.perCycle ?? 0);
    let best = round.recursion.best(prices, inspectors);
    yield;
    const { maxInspections } = this.asset;
    const tooMany = scheduleOf(best.tail).inspections.times.length > maxInspections;
    if (tooMany && !round.rough && best.value - allowance <= round.slack) {
      this.restricted = true;
      const plans = yield* take(round.recursion.byCount(prices, inspectors), maxInspections + 1);
      best = plans.reduce((least, each) => (each.value < least.value ? each : least));
    }
    return { proposals: [this.evaluated(best)], bound: best.value - allowance };
  }

  /** The best plan of these teams for each number of inspections up to `most`, evaluated. */
  *byCount(
    { recursion, rate }: Round,
    allowed: readonly number[],
    most: number,
  ): Steps<Proposal[]> {
    const binding = this.limit && this.restricted;
    const { prices, inspectors } = this.terms(rate, allowed, binding ? this.surcharge : 0);
    const plans = yield* take(recursion.byCount(prices, inspectors), most + 1);
    return plans.filter(({ value }) => value < Infinity).map((plan) => this.evaluated(plan));
  }

  private terms(rate: number, allowed: readonly number[], surcharge: number) {
    const length = -rate - surcharge * (this.limit?.perTime ?? 0);
    const prices = new Prices(this.asset, { cost: 1, length, failed: surcharge });
    const inspectors = allowed.map((team) => inspectorOf(this.asset.teams[team], team, prices));
    return { prices, inspectors };
  }

  private evaluated({ tail }: Priced): Proposal {
    const { search } = this;
    return cutDown(scheduleOf(tail), this.asset.maxInspections)
      .map((point) => ({ ...search.evaluate(search.space.repair(point)), point }))
      .reduce((best, each) => (isBetter(each, best) ? each : best));
  }
}

function* take(plans: Iterable<Priced>, count: number): Steps<Priced[]> {
  const taken: Priced[] = [];
  for (const plan of plans) {
    if (taken.push(plan) === count) break;
    yield;
  }
  return taken;
}
