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
  process.exitCode = EXITS[result.status] ?? EXIT.done;
  if (json) printJson(result);
  else printLines(resultLines(result, problem.metrics));
}
