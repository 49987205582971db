import { isBetter, type LocalOptimizer, type Search, type Steps, tune } from '@maintopt/core';
import type { Schedule } from '../plan';
import type { Catches } from './chains';
import type { Proposal } from './proposer';
import { QuickDescent } from './quick-descent';

/** Plans whose times all differ by less than this share of a gap lie in one valley. */
const SAME_VALLEY = 0.3;
/** Well below the 1e-6 at which plans count as equal. */
const SETTINGS = { tolerance: 1e-9, maxIterations: 100, verify: false };
/** The most steps of a quick descent, and of a sketch. */
const STEPS = 100;
const SKETCH_STEPS = 12;
/** The local optimiser takes any plan up to this length, and longer ones this close to the best. */
const [SHORT, CLOSE] = [12, 1e-3];
/** On kinks, the local optimiser gains little after these. */
const KINKED_ITERATIONS = 30;

/** Frees plans from the grid, and never descends one valley twice. */
export class Polisher {
  private readonly valleys: { start: Schedule; found: Proposal }[] = [];
  private readonly catches: Catches;
  /** What the constraint's margin is worth at the best plan. */
  private price = 0;

  constructor(
    private readonly search: Search,
    private readonly optimizer: LocalOptimizer,
    fixedDelays: readonly number[],
  ) {
    this.catches = { tie: leastGap(search), delays: fixedDelays };
  }

  *polish(proposal: Proposal): Steps<Proposal> {
    const { point } = proposal;
    const known = this.valleys.find(
      ({ start, found }) =>
        !isBetter(proposal, found) && (alike(point, found.point) || alike(point, start)),
    );
    if (known) return known.found;
    const found = this.noted(yield* this.descend(this.priced(proposal)));
    this.valleys.push({ start: point, found });
    return found;
  }

  /** Takes a plan most of the way down, which is enough to set the next rate and grid. */
  *sketch(proposal: Proposal): Steps<void> {
    if (!this.search.gradient) return;
    const quick = new QuickDescent(this.search, this.catches, this.priced(proposal), SKETCH_STEPS);
    yield* quick.run();
    this.noted(quick.best);
  }

  /** The plan with a price for its margin: its own, or else the best plan's. */
  priced(proposal: Proposal): Proposal & { price: number } {
    return { ...proposal, price: proposal.price ?? this.price };
  }

  private noted(found: Proposal): Proposal {
    if (found.violation === 0 && !isBetter(this.search.best, found))
      this.price = found.price ?? this.price;
    return found;
  }

  /** The local optimiser is slow on long plans, so it is spent only on those that may be chosen. */
  private worthTuning({ point, objective, violation }: Proposal): boolean {
    const { best, tolerance } = this.search;
    if (point.inspections.times.length <= SHORT || best.violation > 0) return true;
    return violation === 0 && objective <= best.objective * (1 + tolerance + CLOSE);
  }

  private *descend(start: Proposal): Steps<Proposal> {
    const { search, optimizer, catches } = this;
    const quick = new QuickDescent(search, catches, start, STEPS);
    if (search.gradient && ((yield* quick.run()) || !this.worthTuning(quick.best)))
      return quick.best;
    const settings =
      catches.delays.length > 0 ? { ...SETTINGS, maxIterations: KINKED_ITERATIONS } : SETTINGS;
    const tuned = yield* tune(search, optimizer, quick.best.point, settings);
    return { ...tuned, point: tuned.point as Schedule, price: quick.best.price };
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
