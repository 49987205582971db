import type { Problem } from '@maintopt/core';

/** A plan, and its metrics by an implementation independent of ours. */
export interface KnownPlan {
  readonly plan: object;
  readonly metrics: Readonly<Record<string, number>>;
  /** Of the simulated metrics for which they are on record. */
  readonly standardErrors?: Readonly<Record<string, number>>;
}

/** A problem with known answers. */
export interface Case {
  readonly id: string;
  readonly problem: Problem;
  /** The best objective known, which is not proved best. Simulated problems have none. */
  readonly best?: number;
  /** The plan that gives `best`, where it is on record. */
  readonly optimum?: KnownPlan;
  /** Plans with their true metrics: those that the paper prints, where it prints any. */
  readonly printed: readonly KnownPlan[];
}
