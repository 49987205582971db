import { assignAll, parseAssignment } from '@maintopt/files';
import type { EvaluateOptions, SolveOptions } from 'maintopt';
import type { ProblemFlags, SearchFlags } from './flags';

export function evaluateOptions(flags: ProblemFlags): EvaluateOptions {
  const { evaluator, seed, replications, precision } = flags;
  return { evaluator, seed, replications, precision };
}

export function solveOptions(flags: SearchFlags): SolveOptions {
  const { solver, option = [], maxEvaluations, timeLimit, tolerance, tradeOff } = flags;
  const assignments = option.map((text) => parseAssignment('--option', text));
  const options = assignAll({}, assignments) as SolveOptions['options'];
  return {
    ...evaluateOptions(flags),
    solver,
    options,
    maxEvaluations,
    timeLimit,
    tolerance,
    tradeOff,
  };
}
