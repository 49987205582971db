import type { ProblemFlags, ReportFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { printResult } from '../print-result';
import { checkReportPath, writeReport } from '../report-file';
import { evaluateOptions } from '../run-options';
import { fittedKey, withProblem } from '../with-problem';

export function run(file: string, flags: ProblemFlags & ReportFlags): Promise<void> {
  const options = evaluateOptions(flags);
  return withProblem(file, flags, async (problem, { fitted, files }) => {
    await checkReportPath(flags, [file, ...files]);
    const app = openApplication();
    const checked = app.check(problem);
    const result = await interruptible((signal) =>
      app.evaluate(problem, undefined, { ...options, signal }),
    );
    printResult({ ...result, ...fittedKey(fitted) }, checked, flags);
    await writeReport(flags, ({ solveReport }) =>
      solveReport(app, { problem, options, result }, { fitted }),
    );
  });
}
