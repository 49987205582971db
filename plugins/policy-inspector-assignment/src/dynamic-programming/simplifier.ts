import { isBetter, type Search, type Steps } from '@maintopt/core';
import type { InspectorModel } from '../model';
import { type Editor, gains } from './editor';
import type { Polisher } from './polisher';
import type { Proposal } from './proposer';
import type { Recursion } from './recursion';
import type { Relaxation } from './relaxation';

/** Up to this tolerance, simpler plans are found by removing one inspection at a time. */
const NARROW_TOLERANCE = 1e-4;
/** How far past the best number of inspections the trade-off goes. */
const BEYOND_BEST = 2;
/** The recursion runs again once its rate is off by this share. */
const STALE = 1e-3;
/** The most handovers of one plan that are polished. */
const HANDOVERS = 4;

/** Seeks plans with fewer inspections than the best: for a tolerance, or for the whole trade-off. */
export class Simplifier {
  constructor(
    private readonly search: Search,
    private readonly model: InspectorModel,
    private readonly relaxation: Relaxation,
    private readonly polisher: Polisher,
    private readonly editor: Editor,
  ) {}

  /** Finds plans with fewer inspections, for as long as they stay within the tolerance. */
  *run(recursion: Recursion): Steps<void> {
    const { search } = this;
    const best = search.best as Proposal;
    if (search.tolerance > NARROW_TOLERANCE && best.violation === 0)
      return yield* this.tradeOff(recursion);
    const worst = { ...best, objective: best.objective * (1 + search.tolerance) };
    let simpler: Proposal | undefined = best;
    while (simpler && !isBetter(worst, simpler)) simpler = yield* this.editor.shorter(simpler, 1);
  }

  /** The best plan for each number of inspections, from the most down. */
  private *tradeOff(recursion: Recursion): Steps<void> {
    const { search, model } = this;
    const best = search.best as Proposal;
    const { teams, maxInspections } = model.asset;
    const most =
      best.point.inspections.times.length + (search.tolerance === Infinity ? BEYOND_BEST : 0);
    const free = [...teams.keys()].filter((team) => teams[team].hiringCost === 0);
    const hirable = [...teams.keys()].filter((team) => !free.includes(team));
    const crews = [free, [...teams.keys()], ...hirable.map((team) => [...free, team])];
    const distinct = [...new Map(crews.map((crew) => [crew.toSorted().join(), crew])).values()];

    let priced = best;
    let previous: Proposal | undefined;
    let byCrew: Proposal[][] = [];
    for (let count = Math.min(most, maxInspections); count >= 0; count--) {
      if (byCrew.length === 0 || (previous && gains(priced, previous, STALE))) {
        priced = previous ?? best;
        byCrew = [];
        for (const crew of distinct) {
          byCrew.push(yield* this.relaxation.byCount(recursion, priced.objective, crew, count));
        }
      }
      let leader = previous && (yield* this.editor.shorter(previous, 1));
      for (const proposal of byCrew.flatMap((plans) => plans.slice(count, count + 1))) {
        const found = yield* this.polisher.polish(proposal);
        if (!leader || isBetter(found, leader)) leader = found;
      }
      // The grid can rank two valleys wrongly, so each number is approached from below too.
      const longer = leader && count < most && (yield* this.editor.lengthen(leader));
      if (longer) yield* this.editor.handOver(longer, HANDOVERS);
      if (leader && leader.objective > best.objective * (1 + 2 * search.tolerance)) return;
      previous = leader;
    }
  }
}
