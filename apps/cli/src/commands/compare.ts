import { isFeasible } from '@maintopt/wording';
import type { ExecutionFlags } from '../execution-flags';
import { EXIT } from '../exit-status';
import type { ReportFlags, SearchFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { checkReportPath, writeReport } from '../report-file';
import { solveOptions } from '../run-options';
import { comparisonLines } from '../show/comparison';
import { progressBar } from '../show/progress-bar';
import { printJson, printLines } from '../show/terminal';
import { fittedKey, withProblem } from '../with-problem';

export function run(
  file: string,
  flags: SearchFlags & ExecutionFlags & ReportFlags,
): Promise<void> {
  const options = solveOptions(flags);
  return withProblem(file, flags, async (problem, { fitted, files }) => {
    await checkReportPath(flags, [file, ...files]);
    const app = openApplication();
    const checked = app.check(problem);
    const comparison = await interruptible(async (signal) => {
      if (flags.redis === undefined && !flags.workers) {
        return app.compare(problem, { ...options, signal }, progressBar(app.events, checked));
      }
      const { compareAtOnce } = await import('../compare-at-once.js');
      return compareAtOnce(app, problem, { ...options, signal }, flags);
    });
    if (!comparison) return void (process.exitCode = EXIT.interrupted);
    const results = comparison.variants.map(({ result }) => result);
    const whole = results.length === app.variants(problem).length;
    if (!whole || results.some(({ status }) => status === 'cancelled'))
      process.exitCode = EXIT.interrupted;
    else if (!results.some(isFeasible)) process.exitCode = EXIT.infeasible;
    if (flags.json) printJson({ ...comparison, ...fittedKey(fitted) });
    else printLines(comparisonLines(comparison, checked));
    await writeReport(flags, ({ comparisonReport }) =>
      comparisonReport(app, { problem, options, comparison, fitted }),
    );
  });
}
