import type { Problem } from 'maintopt';

/**
 * What is measured for one policy. To add a policy, add two files here: `ID.study.ts`, which
 * exports this as `study`, and `ID.py`, whose `simulate(parameters, plan, rng)` returns the
 * `metric` of one history. It gets the parameters with their defaults filled in.
 */
export interface Study {
  /** The metric on which the two simulators must agree: a plain mean over histories. */
  readonly metric: string;
  /** Problems with a plan, by name. Each is timed against the Python loop. */
  readonly cases: Readonly<Record<string, Problem>>;
  /** Further figures, as lines to print. */
  readonly more?: () => AsyncIterable<string>;
}
