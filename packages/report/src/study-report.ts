import type { FittedLifetime, Study } from '@maintopt/analysis';
import type { Problem, SolveOptions } from '@maintopt/core';
import type { Report } from './report';

export interface StudyRun {
  readonly problem: Problem;
  readonly options?: SolveOptions;
  readonly study: Study;
  readonly fitted?: readonly FittedLifetime[];
}

export function studyReport({ problem, options = {} }: StudyRun): Report {
  return { title: problem.policy, body: [], figures: [], recipe: { command: 'sensitivity', problem, options } };
}
