import type { Metric, Units } from '@maintopt/core';
import type { Amount } from './measures';

/** What `maintopt fleet --json` prints. */
export interface FleetSummary {
  readonly formatVersion: 1;
  readonly policy: string;
  readonly units: Units;
  /** False if it was interrupted: all else is then of the rows that were done. */
  readonly complete: boolean;
  readonly assets: Counts;
  /** How often the problem was solved. */
  readonly runs: number;
  /** The metric in which costs and savings are given; null if the policy has no cost. */
  readonly cost: {
    readonly metric: string;
    readonly label: string;
    readonly unit: Metric['unit'];
  } | null;
  /** One for each horizon and discount rate. Empty if there are too many of those. */
  readonly totals: readonly Total[];
  readonly forecast: Forecast;
  /** The first few rows of each kind that needs a look. */
  readonly issues: readonly Issue[];
  readonly notes: readonly string[];
}

/** `planned`, `infeasible` and `bad` add up to `rows`. */
export type Counts = Record<'rows' | 'planned' | 'overdue' | Issue['kind'], number>;

export interface Issue {
  readonly kind: 'bad' | 'infeasible' | 'duplicateId' | 'warned';
  readonly row: number;
  readonly id: string;
  readonly message: string;
}

export interface Total {
  readonly horizon: number | null;
  readonly discountRate: number;
  assets: number;
  cost: number;
  /** If simulated, the most that it can be: the assets meet the same random numbers. */
  standardError?: number;
  readonly runToFailure: Comparison;
  readonly current: Comparison;
}

/** Of those assets that have a finite cost under the other plan. */
export interface Comparison {
  assets: number;
  cost: number;
  saving: number;
}

export interface Forecast {
  readonly period: number;
  readonly amounts: readonly Amount[];
  /** How many assets are forecast from their ages, and how many by their average rates. */
  readonly fromAges: number;
  readonly fromRates: number;
  readonly assumptions: readonly string[];
  /** `from`, `to`, and each amount by its name. */
  readonly periods: readonly Readonly<Record<string, number>>[];
}
