import type { CheckedProblem, Result, Status } from 'maintopt';
import { EXIT } from './exit-status';
import type { OutputFlags } from './flags';
import { resultLines } from './show/result';
import { printJson, printLines } from './show/terminal';

const EXITS: Partial<Record<Status, number>> = {
  infeasible: EXIT.infeasible,
  cancelled: EXIT.interrupted,
};

/** Prints a result, and sets the exit status by it. */
export function printResult(result: Result, problem: CheckedProblem, { json }: OutputFlags): void {
  // A given plan that breaks a constraint has been evaluated all the same.
  const evaluated = result.solver === null && result.status === 'infeasible';
  process.exitCode = evaluated ? EXIT.done : (EXITS[result.status] ?? EXIT.done);
  if (json) printJson(result);
  else printLines(resultLines(result, problem.metrics));
}
