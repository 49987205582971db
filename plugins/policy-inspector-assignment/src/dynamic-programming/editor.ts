import { isBetter, type Search, type Steps } from '@maintopt/core';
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
import { Lagrangian, type Measured } from './lagrangian';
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

  /** Inserts, removes and reassigns for as long as the best plan gains. What gains is repeated. */
  *improve(): Steps<void> {
    const kinds = [
      (from: Proposal) => this.best(from, reassignments(from.point, this.teamsFor(from.point)), 2),
      (from: Proposal) => this.handOver(from, 2),
      (from: Proposal) => this.shorterOrMoved(from),
      (from: Proposal) => this.lengthen(from),
    ];
    for (let kind = 0, idle = 0; idle < kinds.length;) {
      const before = this.search.best as Proposal;
      yield* kinds[kind % kinds.length](before);
      if (gains(this.search.best, before, GAIN)) idle = 0;
      else [kind, idle] = [kind + 1, idle + 1];
    }
  }

  /** Tries plans in which the teams change over an inspection sooner or later. */
  handOver(from: Proposal, tries: number): Steps<unknown> {
    return this.best(from, handovers(from.point), tries);
  }

  /** The best plan found with one inspection fewer. */
  shorter(from: Proposal, tries: number): Steps<Proposal | undefined> {
    return this.best(from, removals(from.point), tries);
  }

  /** Tries plans with more inspections. Returns the best found by inserting one. */
  *lengthen(from: Proposal): Steps<Proposal | undefined> {
    const { point } = from;
    const room = this.roomIn(point);
    if (room === 0) return undefined;
    const longer = yield* this.best(from, insertions(point, this.teamsFor(point)), 2);
    yield* this.best(from, extensions(point, room), 1);
    return longer;
  }

  /** A full plan can only move an inspection: one out, and then one in. */
  private *shorterOrMoved(from: Proposal): Steps<void> {
    const shorter = yield* this.shorter(from, 2);
    if (shorter && this.roomIn(from.point) === 0) yield* this.lengthen(shorter);
  }

  private roomIn({ inspections }: Schedule): number {
    return this.asset.maxInspections - inspections.times.length;
  }

  /** Evaluates all the edits as they are, and polishes the `tries` that look best. */
  private *best(
    from: Proposal,
    edits: Iterable<Schedule>,
    tries: number,
  ): Steps<Proposal | undefined> {
    const { search } = this;
    const lagrangian = new Lagrangian(search, this.polisher.priced(from).price);
    const proposals: Measured[] = [];
    for (const point of edits) {
      search.space.repair(point);
      proposals.push(lagrangian.measure(point));
      yield;
    }
    let best: Proposal | undefined;
    proposals.sort((a, b) => lagrangian.merit(a) - lagrangian.merit(b));
    // Edits look best where they change least, which hides a stretch that would gain from a polish.
    const rival = tries > 1 ? elsewhere(from.point, proposals).slice(0, 1) : [];
    for (const proposal of new Set([...proposals.slice(0, tries), ...rival])) {
      const found = yield* this.polisher.polish(proposal);
      if (!best || isBetter(found, best)) best = found;
    }
    return best;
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
