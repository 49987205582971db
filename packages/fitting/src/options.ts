/** The lifetimes that can be fitted. `mixture` is of two Weibulls. */
export const DISTRIBUTIONS = [
  'weibull',
  'exponential',
  'gamma',
  'lognormal',
  'loglogistic',
  'gompertz',
  'mixture',
] as const;

export interface FitOptions {
  /** One of `DISTRIBUTIONS`, for the lifetime or the time to defect. By default, all. */
  readonly distribution?: string;
  /** Inspection records only: the delay time's distribution, any but `mixture`. By default, exponential. */
  readonly delay?: string;
  /** Inspection records only: the known chance that an inspection misses a defect. By default, 0. */
  readonly falseNegative?: number;
  /** Fixes the random starts of the search for a mixture. By default, 1. */
  readonly seed?: number;
}
