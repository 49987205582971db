import { CampaignFolder, readCampaign } from '@maintopt/campaign';
import type { Executor } from '@maintopt/execution';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ExecutionFlags } from '../execution-flags';
import { EXIT } from '../exit-status';
import type { OutputFlags, ReportFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { openExecutor, software } from '../open-executor';
import { checkReportPath, saveReport } from '../report-file';
import { campaignLines, mishapLines } from '../show/campaign';
import { printNotice } from '../show/notice';
import { runsBar } from '../show/runs-bar';
import { printJson, printLines } from '../show/terminal';

interface BenchFlags extends ExecutionFlags, OutputFlags, ReportFlags {
  readonly out: string;
}

export async function run(file: string, flags: BenchFlags): Promise<void> {
  await checkReportPath(flags, [file]);
  const app = openApplication();
  // A warning about one plan among thousands is no use, and would depend on the executor.
  app.events.off('warning');
  const campaign = await readCampaign(file, app);
  const { problems, solvers, seeds } = campaign;
  // Before the folder, so that a Redis that is down leaves nothing behind.
  const executor = await openExecutor(flags, app, problems.length * solvers.length * seeds);
  let folder: CampaignFolder | undefined;
  try {
    folder = await CampaignFolder.open(flags.out, campaign, software());
    await makeRuns(folder, executor);
    await executor.close();
    await conclude(folder, flags);
  } finally {
    await executor.close();
    folder?.close();
  }
}

async function makeRuns(folder: CampaignFolder, executor: Executor): Promise<void> {
  if (folder.finished > 0) printNotice(`Resuming: ${progressOf(folder)}.`);
  const hide = runsBar(folder.runs, () => folder.finished);
  await interruptible((signal) => folder.run(executor, signal)).finally(hide);
}

async function conclude(folder: CampaignFolder, { out, json, report }: BenchFlags): Promise<void> {
  const { finished, runs } = folder;
  if (finished < runs) {
    printNotice(`Interrupted: ${progressOf(folder)}. Give the same command to go on.`);
    process.exitCode = EXIT.interrupted;
    return;
  }
  const results = await folder.writeResults();
  const { failed, timedOut, tables } = results;
  if (json) printJson({ formatVersion: 1, folder: out, runs, failed, timedOut, tables });
  else printLines(campaignLines(results, runs, out));
  mishapLines(results).forEach(printNotice);
  if (report) await saveReport(report, await readFile(join(out, 'report.html'), 'utf8'));
}

const progressOf = ({ finished, runs }: CampaignFolder) => `${finished} of ${runs} runs are done`;
