import type { FittedLifetime } from '@maintopt/analysis';
import type { Comparison, Maintopt, Problem, SolveOptions } from '@maintopt/core';
import type { Report } from './report';

export interface ComparisonRun {
  readonly problem: Problem;
  readonly options?: SolveOptions;
  readonly comparison: Comparison;
  /** With `solvers`, each variant is the same problem under the solver of that name. */
  readonly of?: 'variants' | 'solvers';
  readonly fitted?: readonly FittedLifetime[];
}

export function comparisonReport(app: Maintopt, { problem, options = {} }: ComparisonRun): Report {
  return { title: problem.policy, body: [], figures: [], recipe: { command: 'compare', problem, options } };
}
