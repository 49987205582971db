import { assignAll, parseAssignment } from '@maintopt/files';
import type { EvaluateOptions, SolveOptions } from 'maintopt';
import type { ProblemFlags, SearchFlags } from './flags';

export function evaluateOptions({ evaluator, seed, replications }: ProblemFlags): EvaluateOptions {
  return { evaluator, seed, replications };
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
