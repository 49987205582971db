import { refuse } from '@maintopt/files';
import { filter, lastValueFrom, tap } from 'rxjs';
import type { BootstrapFlags } from '../bootstrap-flags';
import { EXIT } from '../exit-status';
import type { ReportFlags, SearchFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { printResult } from '../print-result';
import { checkReportPath, writeReport } from '../report-file';
import { solveOptions } from '../run-options';
import { progressBar } from '../show/progress-bar';
import { printLines } from '../show/terminal';
import { fittedKey, withProblem } from '../with-problem';

export function run(
  file: string,
  flags: SearchFlags & BootstrapFlags & ReportFlags,
): Promise<void> {
  const options = solveOptions(flags);
  return withProblem(file, flags, async (problem, { stated, fitted, sources, files }) => {
    await checkReportPath(flags, [file, ...files]);
    const app = openApplication();
    const checked = app.check(problem);
    if (flags.bootstrap && sources.length === 0) {
      refuse(
        '--bootstrap',
        'The problem names no records to resample. Write a lifetime as { records: FILE }.',
      );
    }
    const showProgress = progressBar(app.events, checked);
    await interruptible(async (signal) => {
      const { result } = await lastValueFrom(
        app.run(problem, { ...options, signal }).pipe(
          tap((event) => event.type === 'progress' && showProgress(event)),
          filter((event) => event.type === 'result'),
        ),
      );
      // People can read the plan while the bootstrap runs.
      if (!flags.json) printResult(result, checked, flags);
      const records = sources.length > 0 ? await import('../records/index.js') : undefined;
      const bootstrap = await records?.bootstrapOf(
        app,
        { problem, options, result, sources },
        flags,
        signal,
      );
      const whole = { ...result, ...fittedKey(fitted), bootstrap };
      if (flags.json) printResult(whole, checked, flags);
      else if (records && bootstrap) printLines(records.bootstrapLines(bootstrap));
      if (bootstrap?.status === 'cancelled') process.exitCode = EXIT.interrupted;

      await writeReport(
        flags,
        ({ solveReport }) => solveReport(app, { problem, options, result }, { fitted, bootstrap }),
        { stated, flags: records && ['--bootstrap', `${bootstrap?.requested ?? 0}`] },
      );
    });
  });
}
