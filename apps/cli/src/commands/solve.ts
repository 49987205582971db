import { filter, lastValueFrom, tap } from 'rxjs';
import type { ReportFlags, SearchFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { printResult } from '../print-result';
import { checkReportPath, writeReport } from '../report-file';
import { solveOptions } from '../run-options';
import { progressBar } from '../show/progress-bar';
import { withProblem } from '../with-problem';

export function run(file: string, flags: SearchFlags & ReportFlags): Promise<void> {
  const options = solveOptions(flags);
  return withProblem(file, flags, async (problem) => {
    await checkReportPath(flags, [file]);
    const app = openApplication();
    const checked = app.check(problem);
    const showProgress = progressBar(app.events, checked);
    const { result } = await interruptible((signal) =>
      lastValueFrom(
        app.run(problem, { ...options, signal }).pipe(
          tap((event) => event.type === 'progress' && showProgress(event)),
          filter((event) => event.type === 'result'),
        ),
      ),
    );
    printResult(result, checked, flags);
    await writeReport(flags, ({ solveReport }) => solveReport(app, { problem, options, result }));
  });
}
