import { isBetter, type LocalOptimizer, type Search, type Steps } from '@maintopt/core';
import type { InspectorModel } from '../model';
import type { Schedule } from '../plan';
import { CohortRecursion } from './cohort-recursion';
import { Editor, gains } from './editor';
import { ExponentialRecursion } from './exponential-recursion';
import { firstGrid, gridAround, visitsOf, withLattice } from './grid';
import { Polisher } from './polisher';
import { type Proposal, Proposer } from './proposer';
import type { Recursion } from './recursion';
import { Relaxation, type Round } from './relaxation';
import { hasRivalRhythms, RHYTHMS } from './rhythms';

/** Dinkelbach's steps are taken roughly for as long as each gains this share. */
const ROUGH_GAIN = 3e-2;
/** A gain below this share changes neither the rate nor the grid enough to look again. */
const FINE_GAIN = 1e-3;
/** Up to this tolerance, simpler plans are found by removing one inspection at a time. */
const NARROW_TOLERANCE = 1e-4;
/** How far a plan on a grid may be from its polished self, as a share of a cycle's cost. */
const GRID_ERROR = 5e-3;
/** The least gain for which a tail is kept, on the first grid and on later ones. */
const ROUGH_RESOLUTION = 3e-5;
const FINE_RESOLUTION = 1e-6;
/** The most plans of one step that are polished. */
const POLISHED = 4;
/** A rhythm that gains this share is worth editing. */
const RHYTHM_GAIN = 1e-5;
/** No rhythm is tried after the work of so many evaluations. One takes as long as so many pairs. */
const [SPARE_EFFORT, PAIRS] = [3000, 100];
/** The most fixed lengths of a mixed delay whose kinks the polish follows. */
const FIXED_DELAYS = 3;
/** How far past the best number of inspections the trade-off goes. */
const BEYOND_BEST = 2;

/** One run of the solver: on a first grid, on grids around the best plan, and then by edits. */
export class Planner {
  private readonly relaxation: Relaxation;
  private readonly proposer: Proposer;
  private readonly polisher: Polisher;
  private readonly editor: Editor;
  private readonly grid: number[];
  /** The likeliest delay that has a probability of its own. */
  private readonly fixedDelay: number | undefined;
  /** Whether the last step was a fine one that changed little, so that its grid fitted the best plan. */
  private settled = false;

  constructor(
    private readonly search: Search,
    private readonly model: InspectorModel,
    optimizer: LocalOptimizer,
  ) {
    this.relaxation = new Relaxation(search, model);
    this.proposer = new Proposer(this.relaxation, model.asset.teams);
    const atoms = model.asset.delayTime.atoms?.filter(({ time }) => time > 0) ?? [];
    const likeliest = atoms.sort((a, b) => b.probability - a.probability).slice(0, FIXED_DELAYS);
    this.fixedDelay = likeliest.at(0)?.time;
    this.polisher = new Polisher(
      search,
      optimizer,
      likeliest.map(({ time }) => time),
    );
    this.editor = new Editor(search, model.asset, this.polisher);
    this.grid = firstGrid(model.asset);
  }

  *run(): Steps<void, number> {
    let recursion = this.recursionOn(this.grid);
    while (yield* this.step(recursion, true));
    yield 0.3;
    do recursion = this.recursionAround(this.best.point);
    while (yield* this.step(recursion, false));
    yield 0.6;
    if (this.relaxation.restricted || !this.model.formulas.exponential)
      yield* this.editor.improve();
    yield 0.7;
    yield* this.tryRhythms();
    yield 0.8;
    yield* this.simplify(recursion);
  }

  private get fineGain(): number {
    return this.model.formulas.exponential && !this.relaxation.restricted
      ? 5 * FINE_GAIN
      : FINE_GAIN;
  }

  private get best(): Proposal {
    return this.search.best as Proposal;
  }

  private get isFull(): boolean {
    return this.best.point.inspections.times.length === this.model.asset.maxInspections;
  }

  /** Proposes plans to beat the best. Returns whether it gained enough to be worth repeating. */
  private *step(recursion: Recursion, rough: boolean): Steps<boolean> {
    const before = this.best;
    const proposals = yield* this.proposer.propose(
      this.round(recursion, before, rough),
      this.settled,
    );
    if (rough && gains(this.best, before, ROUGH_GAIN)) return true;
    // A fine sweep costs less than a polish here, and without a constraint needs none to start from.
    if (rough && this.model.formulas.exponential && !this.relaxation.restricted) return false;
    for (const proposal of promising(proposals, POLISHED)) {
      yield* rough ? this.polisher.sketch(proposal) : this.polisher.polish(proposal);
    }
    yield* rough ? this.polisher.sketch(this.best) : this.polisher.polish(this.best);
    // On a kink, a plan's own price says little of what other plans need.
    if (rough && !this.fixedDelay) this.relaxation.startFrom(this.polisher.priced(this.best));
    this.settled = !rough && before.violation === 0 && !gains(this.best, before, ROUGH_GAIN);
    return gains(this.best, before, rough ? ROUGH_GAIN : this.fineGain);
  }

  /** A recursion favours the plan that it is laid around, so it is also laid around others. */
  private *tryRhythms(): Steps<void> {
    const { search, model, relaxation } = this;
    if (search.goal.constraints.length > 0) return;
    for (const inRhythm of RHYTHMS) {
      const before = this.best;
      if (search.evaluations + relaxation.pairsCounted / PAIRS > SPARE_EFFORT) return;
      if (!hasRivalRhythms(model.asset, before.point)) return;
      const recursion = this.recursionAround(inRhythm(before.point));
      const round = this.round(recursion, before, !this.isFull);
      const proposals = yield* this.proposer.reconsider(round);
      for (const proposal of promising(proposals, 2)) yield* this.polisher.polish(proposal);
      if (gains(this.best, before, RHYTHM_GAIN)) yield* this.editor.improve();
    }
  }

  /** Finds plans with fewer inspections, for as long as they stay within the tolerance. */
  private *simplify(recursion: Recursion): Steps<void> {
    const { best, search } = this;
    if (search.tolerance > NARROW_TOLERANCE && best.violation === 0)
      return yield* this.tradeOff(recursion);
    const worst = { ...best, objective: best.objective * (1 + search.tolerance) };
    let simpler: Proposal | undefined = best;
    while (simpler && !isBetter(worst, simpler)) simpler = yield* this.editor.shorter(simpler, 1);
  }

  /** The best plan for each number of inspections, from the most down. */
  private *tradeOff(recursion: Recursion): Steps<void> {
    const { best, search, model } = this;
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
      if (byCrew.length === 0 || (previous && gains(priced, previous, FINE_GAIN))) {
        priced = previous ?? best;
        byCrew = [];
        for (const crew of distinct) {
          byCrew.push(
            yield* this.relaxation.byCount(this.round(recursion, priced, false), crew, count),
          );
        }
      }
      let leader = previous && (yield* this.editor.shorter(previous, 1));
      for (const proposal of byCrew.flatMap((plans) => plans.slice(count, count + 1))) {
        const found = yield* this.polisher.polish(proposal);
        if (!leader || isBetter(found, leader)) leader = found;
      }
      // The grid can rank two valleys wrongly, so each number is approached from below too.
      const longer = leader && count < most && (yield* this.editor.lengthen(leader));
      if (longer) yield* this.editor.handOver(longer, POLISHED);
      if (leader && leader.objective > best.objective * (1 + 2 * search.tolerance)) return;
      previous = leader;
    }
  }

  private round(recursion: Recursion, toBeat: Proposal, rough: boolean): Round {
    const gridError = GRID_ERROR * this.model.exactAt(toBeat.point).cost;
    const slack = toBeat.violation > 0 ? Infinity : gridError;
    return { recursion, rate: toBeat.objective, gridError, slack, rough };
  }

  private recursionAround(guide: Schedule): Recursion {
    const { fixedDelay, best } = this;
    const grid = gridAround(this.grid, guide, this.cellsPerGap(guide));
    return this.recursionOn(fixedDelay ? withLattice(grid, best.point, fixedDelay) : grid, guide);
  }

  /** A recursion on the first grid, or on one that is laid `around` a plan. */
  private recursionOn(grid: readonly number[], around?: Schedule): Recursion {
    const { formulas, asset } = this.model;
    const resolution = around ? FINE_RESOLUTION : ROUGH_RESOLUTION;
    return formulas.exponential
      ? new ExponentialRecursion(formulas.exponential, grid, resolution)
      : new CohortRecursion(formulas.general.stages, grid, asset.teams, around);
  }

  /** As fine as the recursion can afford: one is linear in the number of ages, one quadratic. */
  private cellsPerGap(guide: Schedule): number {
    const gaps = visitsOf(guide).length + 3;
    const full = this.isFull;
    return this.model.formulas.exponential
      ? Math.min(16, Math.max(5, (full ? 500 : 220) / gaps))
      : Math.min(16, Math.max(2, (full ? 130 : 260) / gaps));
  }
}

const promising = (proposals: Proposal[], most: number) =>
  [...new Set(proposals)].sort((a, b) => a.objective - b.objective).slice(0, most);
