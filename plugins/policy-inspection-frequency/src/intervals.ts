import { ageRange, integer, real, type Variable } from '@maintopt/core';
import { MAX_EVENTS } from './limits';
import type { Asset } from './parameters';

/** Unless the user says, the search goes down to this many inspections in a typical life. */
const MOST_PER_LIFE = 200;
/** The share of a step by which decimal fractions may miss the grid. */
const ROUNDING = 1e-9;

/** The intervals on offer, as one variable. Infinity is never, as a value and as an interval. */
export interface Intervals {
  readonly variable: Variable;
  at(value: number): number;
  /** Undefined if the interval is off the grid. */
  find(interval: number): number | undefined;
}

export const shortestInterval = (horizon: number) => Number((horizon / MAX_EVENTS).toPrecision(12));

export const tooShort = (horizon: number) =>
  `Must be at least ${shortestInterval(horizon)}: the horizon may hold at most ${MAX_EVENTS} inspections.`;

export const gridSize = (from: number, to: number, step: number) =>
  Math.floor((to - from) / step + ROUNDING) + 1;

export function intervalsOf({ intervals, lifetime, horizon }: Asset): Intervals {
  if (intervals?.step !== undefined) return grid(intervals.from, intervals.to, intervals.step);
  const ages = ageRange(lifetime);
  const scale = Math.min(ages.scale, horizon);
  const min = Math.max(shortestInterval(horizon), scale / MOST_PER_LIFE);
  const range = intervals
    ? { min: intervals.from, max: intervals.to, atMin: null, atMax: null }
    : {
        min,
        max: Math.max(min, Math.min(ages.max, horizon)),
        atMin:
          'The plan has the shortest interval that the search covers. Set parameters.intervals to try shorter ones.',
      };
  const same = (interval: number) => interval;
  return { variable: real({ ...range, scale, never: true }), at: same, find: same };
}

function grid(from: number, to: number, step: number): Intervals {
  const last = gridSize(from, to, step) - 1;
  return {
    variable: integer({ min: 0, max: last, never: true, atMin: null, atMax: null }),
    at: (index) => Number((from + index * step).toPrecision(15)),
    find(interval) {
      if (interval === Infinity) return Infinity;
      const place = (interval - from) / step;
      const index = Math.round(place);
      return Math.abs(place - index) < ROUNDING && index >= 0 && index <= last ? index : undefined;
    },
  };
}
