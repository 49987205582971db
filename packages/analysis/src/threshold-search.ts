import type { Constraint } from '@maintopt/core';
import { tidy } from './paths';
import { plansDiffer } from './plans';
import type { StudyPoint, ThresholdPoint, ThresholdStudy } from './study';

/** The range is first cut into this many equal cells. */
export const SCAN_CELLS = 20;
/** No search solves more points. */
export const MOST_POINTS = 120;
/** Within a cell, one plan's metric is taken to be at most this much steeper than any scanned. */
const STEEPER = 2;

export type Question = Pick<ThresholdStudy, 'find' | 'searched' | 'requirement'> & {
  /** Answers are multiples of this. */
  readonly resolution: number;
};

export type Probe = Omit<ThresholdPoint, 'role'>;
type Cell = readonly [below: Probe, above: Probe];

/**
 * Finds where the best plan meets a requirement. The metric jumps wherever that plan changes, so
 * there can be many crossings, and a stretch can hide between two values that both fail. Hence a
 * scan, and then bisection of each cell that holds a crossing or could hide one.
 */
export class ThresholdSearch {
  /** By increasing value. */
  readonly probes: Probe[] = [];
  readonly scan: readonly number[];

  constructor(
    readonly question: Question,
    readonly values: StudyPoint['values'],
  ) {
    const { from, to } = question.searched;
    const inner = Array.from({ length: SCAN_CELLS - 1 }, (_, index) =>
      this.rounded(from + ((to - from) * (index + 1)) / SCAN_CELLS),
    );
    this.scan = [...new Set([from, ...inner, to])];
  }

  /** The values to solve next, which depend only on those solved so far. None, once it is done. */
  next(): readonly number[] {
    if (this.probes.length === 0) return this.scan;
    return this.open().slice(0, MOST_POINTS - this.probes.length);
  }

  add(point: StudyPoint): void {
    const { searched, requirement } = this.question;
    const value = point.values[searched.path] as number;
    const meets = marginOf(point, requirement) >= 0;
    this.probes.push({ ...point, value, meets });
    this.probes.sort((a, b) => a.value - b.value);
  }

  /** The middles of the cells still to be cut: crossings first, and from the end that is sought. */
  open(): number[] {
    const cells = cellsOf(this.probes);
    if (this.question.find === 'largest') cells.reverse();
    const slope = this.steepest();
    const crossing = cells.filter(([a, b]) => a.meets !== b.meets && !this.inNoise([a, b]));
    const hiding = cells.filter((cell) => this.mayHide(cell, slope));
    return [...crossing, ...hiding].flatMap(([a, b]) => {
      const middle = this.rounded((a.value + b.value) / 2);
      return a.value < middle && middle < b.value ? middle : [];
    });
  }

  /** Whether the simulation cannot tell on which side of the limit a point lies. */
  isUndecided({ best }: Probe): boolean {
    const { metric, limit } = this.question.requirement;
    const [low, high] = best?.intervals?.[metric] ?? [limit, limit];
    return low < high && low <= limit && limit <= high;
  }

  private inNoise(cell: Cell): boolean {
    return cell.every((probe) => this.isUndecided(probe));
  }

  private mayHide([a, b]: Cell, slope: number): boolean {
    // Simulated plans differ by chance from one point to the next.
    if (a.meets !== b.meets || a.best?.intervals || !plansDiffer(a.best?.plan, b.best?.plan)) {
      return false;
    }
    const [one, other] = [a, b].map((probe) => marginOf(probe, this.question.requirement));
    const leap = Math.abs(one - other);
    const reach = STEEPER * slope * (b.value - a.value) + (Number.isFinite(leap) ? leap : 0);
    return Math.min(Math.abs(one), Math.abs(other)) <= reach;
  }

  private steepest(): number {
    const { requirement } = this.question;
    const slopes = cellsOf(this.probes.filter(({ value }) => this.scan.includes(value))).map(
      ([a, b]) =>
        Math.abs(marginOf(b, requirement) - marginOf(a, requirement)) / (b.value - a.value),
    );
    return Math.max(0, ...slopes.filter(Number.isFinite));
  }

  private rounded(value: number): number {
    const { resolution } = this.question;
    return tidy(Math.round(value / resolution) * resolution) || 0;
  }
}

function cellsOf(probes: readonly Probe[]): Cell[] {
  return probes.slice(1).map((probe, index) => [probes[index], probe]);
}

/** How far inside the limit the best plan is. A point without a feasible plan meets nothing. */
function marginOf({ best, status }: StudyPoint, { metric, bound, limit }: Constraint): number {
  if (!best || status === 'infeasible') return -Infinity;
  return bound === 'min' ? best.metrics[metric] - limit : limit - best.metrics[metric];
}
