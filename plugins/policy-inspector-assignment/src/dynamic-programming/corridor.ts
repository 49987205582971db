import type { Schedule } from '../plan';

/** How many inspections a plan in a corridor may be ahead of its centre, or behind it. */
const WIDTH = 8;
/** A plan that strays this far may be held back by a wall. */
const CRAMPED = WIDTH - 2;

/** The earliest and the latest age at which a sweep may act. */
export type Window = readonly [number, number];

export const ALL_AGES: Window = [0, Infinity];

/** An edge may be an age of the grid but for rounding, so a window reaches one age further. */
export const isOpen = (window: Window, ages: readonly number[], at: number): boolean =>
  ages[at - 1] <= window[1] && (at + 1 === ages.length || ages[at + 1] >= window[0]);

/**
 * The plans that keep pace with one, counted from their ends. The best plan with a given number of
 * inspections is seldom far from a good one, and within a corridor each sweep visits few ages.
 */
export class Corridor {
  private readonly ages: readonly number[];

  constructor(centre: Schedule) {
    this.ages = fromTheEnd(centre);
  }

  /** The ages for the action at which so many inspections are left. */
  window(left: number, width = WIDTH): Window {
    const { ages } = this;
    const latest = left < width ? Infinity : ages[Math.min(left - width, ages.length - 1)];
    return [ages[left + width] ?? 0, latest];
  }

  /** Whether a plan comes so near a wall that a better one may lie beyond. */
  cramps(plan: Schedule): boolean {
    return fromTheEnd(plan).some((age, left) => {
      const [earliest, latest] = this.window(left, CRAMPED);
      return age < earliest || age > latest;
    });
  }
}

const fromTheEnd = ({ inspections, replaceAt }: Schedule) => [
  replaceAt,
  ...inspections.times.toReversed(),
];
