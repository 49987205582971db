import type { Problem } from '@maintopt/core';

/** A problem with known answers. */
export interface Case {
  readonly id: string;
  readonly problem: Problem;
  /** The best objective known, which is not proved best. */
  readonly best?: number;
  /** Plans from the paper, with their true metrics. */
  readonly printed: readonly {
    readonly plan: object;
    readonly metrics: Readonly<Record<string, number>>;
  }[];
}
