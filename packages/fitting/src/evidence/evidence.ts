import type { Curve } from '../models/family';

/** The rows of units that failed, or were found defective. */
export interface Events {
  /** About when each happened. */
  readonly logAges: readonly number[];
  readonly counts: readonly number[];
  /** How many of the first rows are at a known age, where a likelihood can grow without bound. */
  readonly sharp: number;
  /** The log of each one's probability or density. */
  logChances(curves: readonly Curve[]): number[];
}

/** Records made ready for a search. `curves` are the lifetime, or the time to defect and the delay. */
export interface Evidence {
  /** The log-likelihood, from records that are condensed if they are many. */
  readonly rough: (curves: readonly Curve[]) => number;
  /** From every record, if `rough` is not. */
  readonly full?: (curves: readonly Curve[]) => number;
  /** Quicker still, if `rough` is slow: good enough to find where the peaks are. */
  readonly sketch?: (curves: readonly Curve[]) => number;
  /** Those of `rough`. */
  readonly events: Events;
  /** The ages that the units reached, added up. */
  readonly exposure: number;
  /** The same with twice the nodes in each integral, if there are integrals. */
  readonly finer?: () => Evidence;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Rows in groups of near neighbours by two logs: the finest grid that leaves no more than `most`. */
export function neighbours(
  rows: number,
  place: (row: number) => readonly [number, number],
  most: number,
): number[][] {
  for (let width = 2 ** -12; ; width *= Math.SQRT2) {
    const cells = new Map<number, number[]>();
    for (let row = 0; row < rows && cells.size <= most; row++) {
      const [a, b] = place(row);
      const key = Math.round(a / width) * 2 ** 25 + Math.round(b / width);
      const cell = cells.get(key);
      if (cell) cell.push(row);
      else cells.set(key, [row]);
    }
    if (cells.size <= most) return [...cells.values()];
  }
}
