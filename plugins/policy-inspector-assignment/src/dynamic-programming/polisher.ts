import { isBetter, type LocalOptimizer, type Search, type Steps, tune } from '@maintopt/core';
import type { Schedule } from '../plan';
import type { Proposal } from './proposer';
import { quickDescent } from './quick-descent';
import { slide } from './slide';

/** Plans whose times all differ by less than this share of a gap lie in one valley. */
const SAME_VALLEY = 0.3;
/** Well below the 1e-6 at which plans count as equal. */
const SETTINGS = { tolerance: 1e-9, maxIterations: 100, verify: false };
/** On kinks, the local optimiser gains little after these. */
const KINKED_ITERATIONS = 30;

/** Frees plans from the grid, and never descends one valley twice. */
export class Polisher {
  private readonly valleys: { start: Schedule; found: Proposal }[] = [];

  constructor(
    private readonly search: Search,
    private readonly optimizer: LocalOptimizer,
    private readonly fixedDelay: number | undefined,
  ) {}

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

  private *descend(start: Proposal): Steps<Proposal> {
    const { search, optimizer, fixedDelay } = this;
    const smooth =
      !fixedDelay && search.goal.constraints.length === 0 && search.gradient !== undefined;
    const { best, done } = smooth ? quickDescent(search, start) : { best: start, done: false };
    if (done) return best;
    const settings = fixedDelay ? { ...SETTINGS, maxIterations: KINKED_ITERATIONS } : SETTINGS;
    const tuned = yield* tune(search, optimizer, best.point, settings);
    const found = { ...tuned, point: tuned.point as Schedule };
    return fixedDelay ? yield* slide(search, found, fixedDelay) : found;
  }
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
