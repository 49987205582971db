import {
  checkStudy,
  runStudy,
  type Study,
  studyCsv,
  type StudyPoint,
  type StudyRequest,
} from '@maintopt/analysis';
import { InputError, type Maintopt, type Problem } from 'maintopt';
import { EXIT } from '../exit-status';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { openExecutor } from '../open-executor';
import { checkReportPath, writeReport } from '../report-file';
import { solveOptions } from '../run-options';
import type { SensitivityFlags } from '../sensitivity-flags';
import { printNotice } from '../show/notice';
import { runsBar } from '../show/runs-bar';
import { studyLines } from '../show/study';
import { printJson, printLines } from '../show/terminal';
import { blameFlags, studyRequest } from '../study-request';
import { fittedKey, withProblem } from '../with-problem';

export function run(file: string, flags: SensitivityFlags): Promise<void> {
  const options = solveOptions(flags);
  const request = studyRequest(flags);
  return withProblem(file, flags, async (problem, { fitted, files }) => {
    await checkReportPath(flags, [file, ...files]);
    const app = openApplication();
    // The study gathers its runs' warnings, wherever they ran.
    app.events.off('warning');
    const study = await conduct(app, problem, request, flags);
    process.exitCode = exitStatusOf(study);
    if (!study) return printNotice('Interrupted before the problem as it stands was solved.');

    if (flags.json) printJson({ ...study, ...fittedKey(fitted) });
    else if (flags.csv) printLines(studyCsv(study).map((line) => line.slice(0, -1)));
    else printLines(studyLines(study));
    for (const warning of study.warnings) printNotice(`Warning: ${warning}`);
    await writeReport(flags, ({ studyReport }) =>
      studyReport(app, { problem, options, study, fitted }),
    );
  });
}

async function conduct(
  app: Maintopt,
  problem: Problem,
  request: StudyRequest,
  flags: SensitivityFlags,
): Promise<Study | undefined> {
  let progress = { done: 0, total: 0 };
  try {
    progress.total = checkStudy(app, problem, request);
  } catch (error) {
    throw error instanceof InputError && error.subject === 'options'
      ? blameFlags(error, flags)
      : error;
  }
  const executor = await openExecutor(flags, app, progress.total - 1);
  const hide = runsBar(
    () => progress.total,
    () => progress.done,
  );
  try {
    return await interruptible((signal) =>
      runStudy(app, problem, request, {
        executor,
        options: solveOptions(flags),
        signal,
        onProgress: (latest) => (progress = latest),
      }),
    );
  } finally {
    hide();
    await executor.close();
  }
}

/** An infeasible point is a finding. Only a study without one feasible plan has none. */
function exitStatusOf(study: Study | undefined): number {
  if (study?.status !== 'done') return EXIT.interrupted;
  const points: readonly (StudyPoint | undefined)[] =
    study.kind === 'sweep'
      ? study.points
      : study.kind === 'tornado'
        ? study.bars.flatMap(({ down, up }) => [down, up])
        : study.thresholds.flatMap((threshold) => threshold.points);
  const feasible = [study.base, ...points].some(
    (point) => point?.best && point.status !== 'infeasible',
  );
  return feasible ? EXIT.done : EXIT.infeasible;
}
