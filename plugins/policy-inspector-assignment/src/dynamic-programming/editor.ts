import { copyPoint, isBetter, type Search, type Steps } from '@maintopt/core';
import type { Asset } from '../parameters';
import type { Schedule } from '../plan';
import {
  extensions,
  handovers,
  insertions,
  placeOf,
  REACH,
  reassignments,
  removals,
} from './edits';
import type { Polisher } from './polisher';
import type { Proposal } from './proposer';

/** The least relative gain that is worth another round of edits. */
const GAIN = 1e-6;

/** Changes a plan one inspection at a time, to find what the grid was too coarse to show. */
export class Editor {
  constructor(
    private readonly search: Search,
    private readonly asset: Asset,
    private readonly polisher: Polisher,
  ) {}

  /** Inserts, removes and reassigns for as long as the best plan gains. */
  *improve(): Steps<void> {
    for (;;) {
      const before = this.search.best as Proposal;
      yield* this.best(before.point, reassignments(before.point, this.teamsFor(before.point)), 2);
      yield* this.handOver(this.search.best as Proposal, 2);
      const shorter = yield* this.shorter(this.search.best as Proposal, 2);
      const best = this.search.best as Proposal;
      // A full plan can only move an inspection: one out, and then one in.
      yield* this.lengthen(shorter && this.roomIn(best.point) === 0 ? shorter : best);
      if (!gains(this.search.best, before, GAIN)) return;
    }
  }

  /** Tries plans in which the teams change over an inspection sooner or later. */
  *handOver({ point }: Proposal, tries: number): Steps<void> {
    yield* this.best(point, handovers(point), tries);
  }

  /** The best plan found with one inspection fewer. */
  shorter(from: Proposal, tries: number): Steps<Proposal | undefined> {
    return this.best(from.point, removals(from.point), tries);
  }

  /** Tries plans with more inspections. Returns the best found by inserting one. */
  *lengthen({ point }: Proposal): Steps<Proposal | undefined> {
    const room = this.roomIn(point);
    if (room === 0) return undefined;
    const longer = yield* this.best(point, insertions(point, this.teamsFor(point)), 2);
    yield* this.best(point, extensions(point, room), 1);
    return longer;
  }

  private roomIn({ inspections }: Schedule): number {
    return this.asset.maxInspections - inspections.times.length;
  }

  /** Evaluates all the edits as they are, and polishes the `tries` that look best. */
  private *best(
    from: Schedule,
    edits: Iterable<Schedule>,
    tries: number,
  ): Steps<Proposal | undefined> {
    const { search } = this;
    const price = this.priceOfMargin(from);
    const margins = new Float64Array(search.goal.constraints.length);
    const ranked: { merit: number; proposal: Proposal }[] = [];
    for (const point of edits) {
      const score = search.evaluate(search.space.repair(point), margins);
      const merit = score.objective - (price > 0 ? price * margins[0] : 0);
      ranked.push({ merit, proposal: { ...score, point } });
      yield;
    }
    let best: Proposal | undefined;
    const proposals = ranked.sort((a, b) => a.merit - b.merit).map(({ proposal }) => proposal);
    // Edits look best where they change least, which hides a stretch that would gain from a polish.
    const rival = tries > 1 ? elsewhere(from, proposals).slice(0, 1) : [];
    for (const proposal of new Set([...proposals.slice(0, tries), ...rival])) {
      const found = yield* this.polisher.polish(proposal);
      if (!best || isBetter(found, best)) best = found;
    }
    return best;
  }

  /** The Lagrange multiplier at a polished plan: what the constraint's margin can be traded for. */
  private priceOfMargin(plan: Schedule): number {
    if (this.search.goal.constraints.length === 0) return 0;
    const [objective, margin] = [undefined, 0].map((constraint) => {
      const slopes = copyPoint(plan);
      this.search.gradient?.(plan, slopes, constraint);
      return [...slopes.inspections.times, slopes.replaceAt];
    });
    const along = (slopes: number[]) =>
      slopes.reduce((sum, each, at) => sum + each * margin[at], 0);
    return along(objective) / along(margin);
  }

  /** The teams worth a single inspection: those hired already, and those that cost nothing to hire. */
  private teamsFor({ inspections: { choices } }: Schedule): number[] {
    const { teams } = this.asset;
    const open = (team: number) => teams[team].hiringCost === 0 || choices.includes(team);
    return [...teams.keys()].filter((team) => choices.length <= 1 || open(team));
  }
}

/** Of edits ranked best first, those that beat all near them, but for the very best. */
function elsewhere(from: Schedule, ranked: readonly Proposal[]): Proposal[] {
  const places = ranked.map(({ point }) => placeOf(from, point));
  const near = (a: number, b: number) => Math.abs(a - b) <= REACH;
  const leads = (rank: number) => places.findIndex((place) => near(place, places[rank])) === rank;
  return ranked.filter((_, rank) => rank > 0 && leads(rank));
}

/** Whether a score is better than another by more than a share. */
export function gains(after: Search['best'], before: Search['best'], share: number): boolean {
  return before.violation > 0
    ? after.violation < before.violation * (1 - share)
    : after.objective < before.objective - share * Math.abs(before.objective);
}
