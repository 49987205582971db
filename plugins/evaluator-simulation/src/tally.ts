import type { Interval } from '@maintopt/core';

/** The histories are dealt in turn to this many sections. */
export const SECTIONS = 32;

/** Estimates one metric from its amounts, history by history, in bounded memory. */
export interface Tally {
  add(top: number, bottom: number): void;
  readonly value: number;
  readonly standardError: number;
  interval(errors: number): Interval;
  sections(): Float64Array;
}
