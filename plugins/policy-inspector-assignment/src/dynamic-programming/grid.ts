import { ageRange } from '@maintopt/core';
import type { Asset } from '../parameters';
import type { Schedule } from '../plan';

/*
 * A grid is the increasing list of ages, from 0, at which the recursion may act.
 */

/** Cells of the first grid for: the ages up to Infinity, all defects, and a factor of e in age. */
const BY_AGE = 70;
const BY_DEFECTS = 30;
const BY_LOG_AGE = 1.2;
/** The most defects that may both arise and fail unseen within one cell. */
const UNSEEN = 1 / 300;
/** No cell is split below this share of its age, however many defects it holds. */
const NARROWEST = 1e-4;
/** A plan's last gap is repeated this often beyond it, so that the plan can grow. */
const GAPS_BEYOND = 3;
/** About how many ages a lattice adds. */
const LATTICE_AGES = 80;

/** A grid that follows the asset: fine where defects arise, and on either side of a jump. */
export function firstGrid({ timeToDefect, delayTime }: Asset): number[] {
  const { min, max, scale } = ageRange(timeToDefect, delayTime);
  const delays = [0, ...(delayTime.atoms ?? []).map(({ time }) => time)];
  const jumps = (timeToDefect.atoms ?? [])
    .flatMap(({ time }) => delays.map((delay) => time + delay))
    .flatMap((time) => [time * (1 - 1e-9), time]);
  const knots = merge([min, scale, max], jumps).filter((time) => time >= min && time <= max);

  const tooWide = (from: number, to: number) => {
    const defects = timeToDefect.survival(from) - timeToDefect.survival(to);
    const cells =
      BY_AGE * (to / (to + scale) - from / (from + scale)) +
      BY_DEFECTS * defects +
      BY_LOG_AGE * Math.log(to / from);
    const unseen = defects * Math.min(1, (to - from) / delayTime.mean);
    return to - from > NARROWEST * to && (cells > 1 || unseen > UNSEEN);
  };
  return [0, ...split(knots, tooWide)];
}

/** The grid with a plan's own times added, and about `cellsPerGap` cells between each two. */
export function gridAround(grid: readonly number[], plan: Schedule, cellsPerGap: number): number[] {
  const end = grid[grid.length - 1];
  const knots = [0, ...visitsOf(plan).filter((time) => time < end)];
  const last = knots[knots.length - 1];
  if (last === 0) return grid.slice();
  // Inspections that nearly coincide would otherwise draw endless detail.
  const leastGap = last / knots.length / 20;
  const lastGap = Math.max(leastGap, last - knots[knots.length - 2]);
  for (let extra = 1; extra <= GAPS_BEYOND; extra++) knots.push(last + extra * lastGap);
  const gaps = knots.map((time, at) =>
    Math.max(
      leastGap,
      Math.min(time - (knots[at - 1] ?? -Infinity), (knots[at + 1] ?? Infinity) - time),
    ),
  );

  let next = 1;
  const tooWide = (from: number, to: number) => {
    while (next < knots.length - 1 && knots[next] <= from) next++;
    const middle = (from + to) / 2;
    const reach = (at: number) => gaps[at] + 2 * Math.abs(middle - knots[at]);
    return (to - from) * cellsPerGap > Math.min(reach(next - 1), reach(next));
  };
  return split(
    merge(
      grid,
      knots.filter((time) => time < end),
    ),
    tooWide,
  );
}

/**
 * A delay of a fixed length makes gaps of exactly that length best. So the grid gains even steps
 * that divide it, around the ages at which the plan acts.
 */
export function withLattice(grid: readonly number[], plan: Schedule, delay: number): number[] {
  const { times } = plan.inspections;
  const end = plan.replaceAt < Infinity ? plan.replaceAt : times.at(-1);
  if (end === undefined) return grid.slice();
  const from = Math.max(0, (times.at(0) ?? end) - 2 * GAPS_BEYOND * delay);
  const to = Math.min(grid[grid.length - 1], end + 2 * GAPS_BEYOND * delay);
  const step = delay / Math.min(8, Math.ceil((LATTICE_AGES * delay) / (to - from)));
  const below = Math.min(2 * LATTICE_AGES, Math.ceil((end - from) / step) - 1);
  const count = Math.max(0, below + Math.floor((to - end) / step) + 1);
  return merge(
    grid,
    Array.from({ length: count }, (_, at) => end + (at - below) * step),
  );
}

/** The ages at which a plan acts, those that nearly coincide counted once. */
export function visitsOf({ inspections, replaceAt }: Schedule): number[] {
  const ages = [...inspections.times, replaceAt];
  return ages.filter((age, at) => at === 0 || age > ages[at - 1] * (1 + NARROWEST));
}

function merge(some: readonly number[], others: readonly number[]): number[] {
  return [...new Set([...some, ...others])].sort((a, b) => a - b);
}

/** Halves cells, from left to right, for as long as they are too wide. */
function split(knots: readonly number[], tooWide: (from: number, to: number) => boolean): number[] {
  const ages = [knots[0]];
  const pending = knots.slice(1).reverse();
  while (pending.length > 0) {
    const from = ages[ages.length - 1];
    const to = pending[pending.length - 1];
    if (!tooWide(from, to)) ages.push(pending.pop() ?? to);
    else
      pending.push(from > 0 && to > 4 * from ? Math.sqrt(from) * Math.sqrt(to) : (from + to) / 2);
  }
  return ages;
}
