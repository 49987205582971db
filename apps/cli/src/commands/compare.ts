import { EXIT } from '../exit-status';
import type { SearchFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { solveOptions } from '../run-options';
import { comparisonLines, isFeasible } from '../show/comparison';
import { progressBar } from '../show/progress-bar';
import { printJson, printLines } from '../show/terminal';
import { withProblem } from '../with-problem';

export function run(file: string, flags: SearchFlags): Promise<void> {
  const options = solveOptions(flags);
  return withProblem(file, flags, async (problem) => {
    const app = openApplication();
    const checked = app.check(problem);
    const showProgress = progressBar(app.events, checked);
    const comparison = await interruptible((signal) =>
      app.compare(problem, { ...options, signal }, showProgress),
    );
    const results = comparison.variants.map(({ result }) => result);
    if (results.some(({ status }) => status === 'cancelled')) process.exitCode = EXIT.interrupted;
    else if (!results.some(isFeasible)) process.exitCode = EXIT.infeasible;
    if (flags.json) printJson(comparison);
    else printLines(comparisonLines(comparison, checked));
  });
}
