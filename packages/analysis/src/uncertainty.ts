import type { Interval } from '@maintopt/core';

/** A lifetime of a problem that was fitted to records. */
export interface FittedLifetime {
  /** Where it stands in the problem, dotted: `parameters.timeToDefect`. */
  readonly path: string;
  /** The file, as the problem names it. */
  readonly records: string;
  /** What took the place of the records. */
  readonly model: object;
  /** The model, the records and how it was chosen, in a sentence. */
  readonly summary: string;
  /** How the table was read: rows and columns that were left out, and the like. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** What the scatter of the records means for the decision. */
export interface Bootstrap {
  /** With `cancelled`, it holds what was finished. */
  readonly status: 'done' | 'cancelled';
  readonly requested: number;
  /** Resamples that could not be fitted or solved, counted by reason. */
  readonly failures: readonly { readonly message: string; readonly count: number }[];
  /** Resamples in which no plan met the constraints. */
  readonly infeasible: number;
  /** Resamples in which some plan met the constraints, but the recommended one did not. */
  readonly broken: number;
  /** The objective of each resample's own best plan. Ranges are missing if samples are too few. */
  readonly best?: Range;
  /** The objective of the recommended plan. */
  readonly recommended?: Range;
  /** How much worse the recommended plan is than the best, where it meets the constraints. */
  readonly regret?: Range;
  /** The regret as a share of the best plan's objective. */
  readonly regretShare?: Range;
  /** The objectives in each resample that has a feasible plan, in the order drawn. */
  readonly samples: readonly { readonly best: number; readonly recommended: number }[];
  /** All this in words. */
  readonly sentences: readonly string[];
  readonly warnings: readonly string[];
}

export interface Range {
  readonly mean: number;
  readonly median: number;
  /** The middle 95 % of the resamples; for a regret, the lowest 95 %. */
  readonly interval: Interval;
}
