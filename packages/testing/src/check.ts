import type { LifetimeSpec, Plugin, Problem } from '@maintopt/core';

/** One promise of a contract. `run` rejects with an error that says what to mend. */
export interface Check {
  readonly name: string;
  readonly run: () => Promise<void>;
}

export interface ConformanceOptions {
  /** Other plugins that this one needs. The built-in ones are always there. */
  readonly plugins?: readonly Plugin[];
  /** Further problems on which to check its policies and solvers, beside the policies' examples. */
  readonly problems?: readonly Problem[];
  /** At least one spec of each of its lifetimes, such as `{ type: 'mine', scale: 3 }`. */
  readonly lifetimes?: readonly LifetimeSpec[];
  /** The histories against which a formula is checked. Default 20,000: more find smaller errors. */
  readonly histories?: number;
}
