import type { Bootstrap, FittedLifetime } from '@maintopt/analysis';
import type { Content } from '@maintopt/charts';
import type { Maintopt, Problem, Result, SolveOptions } from '@maintopt/core';
import type { Report } from './report';

export interface SolveRun {
  readonly problem: Problem;
  readonly options?: SolveOptions;
  /** Of `solve` or of `evaluate`. */
  readonly result: Result;
}

export interface SolveExtras {
  /** Only the figures that take some milliseconds. */
  readonly quick?: boolean;
  readonly fitted?: readonly FittedLifetime[];
  readonly bootstrap?: Bootstrap;
  /** Further sections, after the answer. */
  readonly sections?: Content;
}

export async function solveReport(app: Maintopt, { problem, options = {} }: SolveRun, extras: SolveExtras = {}): Promise<Report> {
  return { title: problem.policy, body: [], figures: [], recipe: { command: 'solve', problem, options } };
}
