import type { LocalOptimizer, Search, Steps } from '@maintopt/core';
import type { InspectorModel } from '../model';
import type { Schedule } from '../plan';
import { CohortRecursion } from './cohort-recursion';
import { Editor, gains } from './editor';
import { ExponentialRecursion } from './exponential-recursion';
import { firstGrid, gridAround, visitsOf, withLattice } from './grid';
import { Polisher } from './polisher';
import { type Proposal, Proposer } from './proposer';
import type { Recursion } from './recursion';
import { Relaxation } from './relaxation';
import { hasRivalRhythms, RHYTHMS } from './rhythms';
import { Simplifier } from './simplifier';

/** Dinkelbach's steps are taken roughly for as long as each gains this share. */
const ROUGH_GAIN = 3e-2;
/** A gain below this share changes neither the rate nor the grid enough to look again. */
const FINE_GAIN = 1e-3;
/** The least gain for which a tail is kept, on the first grid and on later ones. */
const ROUGH_RESOLUTION = 3e-5;
const FINE_RESOLUTION = 1e-6;
/** The most plans of one step that are polished. */
const POLISHED = 4;
/** A rhythm that gains this share is worth editing. */
const RHYTHM_GAIN = 1e-5;
/** No rhythm is tried in a run that has done the work of this many evaluations. */
const SPARE_EFFORT = 3000;
/** Counting so many pairs of ages takes as long as one evaluation. */
const PAIRS = 100;
/** The most fixed lengths of a mixed delay whose kinks the polish follows. */
const FIXED_DELAYS = 3;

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
    const { search, model, relaxation, polisher, editor } = this;
    yield* new Simplifier(search, model, relaxation, polisher, editor).run(recursion);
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
      this.relaxation.round(recursion, before, rough),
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
      const round = relaxation.round(recursion, before, !this.isFull);
      const proposals = yield* this.proposer.reconsider(round);
      for (const proposal of promising(proposals, 2)) yield* this.polisher.polish(proposal);
      if (gains(this.best, before, RHYTHM_GAIN)) yield* this.editor.improve();
    }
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
    return this.model.formulas.exponential
      ? Math.min(16, Math.max(5, (this.isFull ? 500 : 220) / gaps))
      : Math.min(16, Math.max(2, (this.isFull ? 130 : 260) / gaps));
  }
}

const promising = (proposals: Proposal[], most: number) =>
  [...new Set(proposals)].sort((a, b) => a.objective - b.objective).slice(0, most);
