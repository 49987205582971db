import type { Course } from '@maintopt/core';
import { isOverdue, ROUNDING } from './next-action';

/** The coming time, cut into periods. Each holds its start and not its end. */
export interface Calendar {
  readonly period: number;
  readonly periods: number;
}

/** The cells of time on which renewals are followed. */
export interface Grid {
  /** When the first begins. */
  readonly origin: number;
  readonly width: number;
  /** For each period, the number of cells up to its end. */
  readonly ends: readonly number[];
}

/** A mean cycle, and the whole calendar, are each cut into at least this many cells. */
const RESOLUTION = 64;
const LEAST_CELLS_A_PERIOD = 4;
const MOST_CELLS = 4096;

/** The grids for some ages, and the ages that each serves. None if the calendar is too long. */
export function gridsFor(course: Course, calendar: Calendar, ages: number[]): [Grid, number[]][] {
  const { period, periods } = calendar;
  const { interval = 0, length, replaceAt } = course;
  const endsOf = (cellsUpTo: (periods: number) => number) =>
    Array.from({ length: periods }, (_, index) => cellsUpTo(index + 1));

  // With a cell around each time at which anything can happen, nothing is rounded.
  if (period * periods < MOST_CELLS * interval) {
    const before = (time: number) => Math.ceil((time / interval) * (1 - ROUNDING));
    return ages.map((given) => {
      const age = isOverdue(given, replaceAt) ? 0 : given;
      const ends = endsOf((count) => before(age + count * period) - before(age));
      return [{ origin: (before(age) - 0.5) * interval - age, width: interval, ends }, [given]];
    });
  }
  const share = Math.max(period / length, 1 / periods);
  const cells = Math.max(LEAST_CELLS_A_PERIOD, Math.ceil(RESOLUTION * share));
  if (!(cells * periods <= MOST_CELLS)) return [];
  return [[{ origin: 0, width: period / cells, ends: endsOf((count) => count * cells) }, ages]];
}
