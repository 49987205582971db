import { isBetter, type LocalOptimizer, type Search, type Steps, tune } from '@maintopt/core';
import type { Schedule } from '../plan';
import type { Catches } from './chains';
import type { Proposal } from './proposer';
import { QuickDescent } from './quick-descent';
import { slide } from './slide';

/** Plans whose times all differ by less than this share of a gap lie in one valley. */
const SAME_VALLEY = 0.3;
/** Well below the 1e-6 at which plans count as equal. */
const SETTINGS = { tolerance: 1e-9, maxIterations: 100, verify: false };
/** The most steps of a quick descent, and of a sketch. */
const STEPS = 100;
const SKETCH_STEPS = 12;
/** On kinks, the local optimiser gains little after these. */
const KINKED_ITERATIONS = 30;

/** Frees plans from the grid, and never descends one valley twice. */
export class Polisher {
  private readonly valleys: { start: Schedule; found: Proposal }[] = [];
  private readonly catches: Catches;

  constructor(
    private readonly search: Search,
    private readonly optimizer: LocalOptimizer,
    fixedDelay: number | undefined,
  ) {
    this.catches = { tie: leastGap(search), delay: fixedDelay };
  }

  *polish(proposal: Proposal): Steps<Proposal> {
    const { point } = proposal;
    const known = this.valleys.find(
      ({ start, found }) =>
        !isBetter(proposal, found) && (alike(point, found.point) || alike(point, start)),
    );
    if (known) return known.found;
    const found = yield* this.descend(proposal);
    this.valleys.push({ start: point, found });
    return found;
  }

  /** Takes a plan most of the way down, which is enough to set the next rate and grid. */
  *sketch(proposal: Proposal): Steps<void> {
    if (!this.isQuick) yield* this.polish(proposal);
    else yield* new QuickDescent(this.search, this.catches, proposal, SKETCH_STEPS).run();
  }

  private get isQuick(): boolean {
    return this.search.goal.constraints.length === 0 && this.search.gradient !== undefined;
  }

  private *descend(start: Proposal): Steps<Proposal> {
    const { search, optimizer, catches } = this;
    const fixedDelay = catches.delay;
    const quick = new QuickDescent(search, catches, start, STEPS);
    if (this.isQuick && (yield* quick.run())) return quick.best;
    const settings = fixedDelay ? { ...SETTINGS, maxIterations: KINKED_ITERATIONS } : SETTINGS;
    const tuned = yield* tune(search, optimizer, quick.best.point, settings);
    const found = { ...tuned, point: tuned.point as Schedule };
    return fixedDelay ? yield* slide(search, found, fixedDelay) : found;
  }
}

/** How far apart the space puts two actions that are given the same age. */
function leastGap({ space }: Search): number {
  const point = { inspections: { times: [0], choices: [0] }, replaceAt: 0 };
  space.repair(point);
  return point.replaceAt - (point.inspections.times[0] ?? 0);
}

function alike(a: Schedule, b: Schedule): boolean {
  const { times, choices } = a.inspections;
  if (times.length !== b.inspections.times.length) return false;
  const near = (mine: number, theirs: number, gap: number) =>
    mine === theirs || Math.abs(mine - theirs) < SAME_VALLEY * gap;
  const gapBefore = (index: number) => (times[index] ?? a.replaceAt) - (times[index - 1] ?? 0);
  return (
    near(a.replaceAt, b.replaceAt, gapBefore(times.length)) &&
    times.every(
      (time, index) =>
        choices[index] === b.inspections.choices[index] &&
        near(time, b.inspections.times[index], Math.min(gapBefore(index), gapBefore(index + 1))),
    )
  );
}
