import type { Candidate, Steps } from '@maintopt/core';
import type { Team } from '../parameters';
import type { Schedule } from '../plan';
import type { Relaxation, Relaxed, Round } from './relaxation';

export interface Proposal extends Candidate {
  readonly point: Schedule;
  /** What the margin of the constraint is worth near it, if that is known. */
  readonly price?: number;
}

/** The teams that a plan may use, and those of them that count as paid for. */
interface Crew {
  readonly allowed: readonly number[];
  readonly hired: readonly number[];
}

/**
 * One step of Dinkelbach's method: a plan beats a cost rate if and only if its cost, less the rate
 * times its length, is negative. That is minimised for each set of teams that may be worth hiring.
 */
export class Proposer {
  /** The crews that the last round did not rule out. */
  private contenders: Crew[] = [];

  constructor(
    private readonly relaxation: Relaxation,
    private readonly teams: readonly Team[],
  ) {}

  /**
   * The best plans for each set of teams that might beat the rate, evaluated. A lower rate is harder
   * to beat, so where the last round's grid was good enough, it may go on from that round's crews.
   */
  *propose(round: Round, goOn: boolean): Steps<Proposal[]> {
    const crews = goOn ? this.contenders : [{ allowed: [...this.teams.keys()], hired: [] }];
    const proposals: Proposal[] = [];
    this.contenders = [];
    for (const crew of crews) proposals.push(...(yield* this.branch(round, crew)));
    return proposals;
  }

  /** The best plans of the last round's crews, on a grid that is not trusted to rule any out. */
  *reconsider(round: Round): Steps<Proposal[]> {
    const proposals: Proposal[] = [];
    for (const { allowed } of this.contenders) {
      proposals.push(...(yield* this.relaxation.solve(round, allowed, Infinity)).proposals);
    }
    return proposals;
  }

  /** Branch and bound: a team that is used and not yet paid for is either dropped or hired. */
  private *branch(round: Round, crew: Crew, known?: Relaxed): Steps<Proposal[]> {
    const { teams } = this;
    const { allowed, hired } = crew;
    const paid = hired.reduce((sum, team) => sum + teams[team].hiringCost, 0);
    const relaxed = known ?? (yield* this.relaxation.solve(round, allowed, round.slack - paid));
    if (relaxed.bound + paid > round.slack) return [];
    const unpaid = allowed.find(
      (team) =>
        teams[team].hiringCost > 0 &&
        !hired.includes(team) &&
        relaxed.proposals.some(({ point }) => point.inspections.choices.includes(team)),
    );
    if (unpaid === undefined) {
      this.contenders.push(crew);
      return relaxed.proposals;
    }
    return [
      ...(yield* this.branch(round, { allowed: allowed.filter((team) => team !== unpaid), hired })),
      ...(yield* this.branch(round, { allowed, hired: [...hired, unpaid] }, relaxed)),
    ];
  }
}
