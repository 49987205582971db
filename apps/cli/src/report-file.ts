import { SourceError, writeAtomically, writeError } from '@maintopt/files';
import type * as Reports from '@maintopt/report';
import { constants, type Stats } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { ReportFlags } from './flags';
import { printNotice } from './show/notice';
import { VERSION } from './version';

/**
 * Refuses a `--report` that could not be written, or that is one of the command's inputs. It comes
 * before the work, which a bad path must not waste.
 */
export async function checkReportPath({ report }: ReportFlags, inputs: readonly string[]): Promise<void> {
  if (report === undefined) return;
  const place = `--report ${report}`.trimEnd();
  const refusal = (message: string) => new SourceError([{ place, message }]);
  try {
    const existing = await statOf(report);
    if (existing?.isDirectory()) throw refusal('This is a folder. Name a file, such as report.html.');
    for (const input of existing ? inputs : []) {
      const other = await stat(input).catch(() => undefined);
      if (other?.ino !== existing?.ino || other?.dev !== existing?.dev) continue;
      throw refusal('This file is an input, and the report would overwrite it. Name another.');
    }
    if (!/\.html?$/i.test(report)) {
      throw refusal('A report is a web page. Give a name that ends in .html; a browser prints it to PDF.');
    }
    // Missing folders are made, inside the nearest one that exists.
    let folder = dirname(resolve(report));
    while (!(await statOf(folder)) && folder !== dirname(folder)) folder = dirname(folder);
    await access(folder, constants.W_OK);
  } catch (error) {
    throw writeError(place, error);
  }
}

async function statOf(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Writes the report that `--report` asks for, if it does. Only then are the charts loaded. */
export async function writeReport(
  { report, plugin }: ReportFlags,
  compose: (reports: typeof Reports) => Reports.Report | Promise<Reports.Report>,
  origin: Pick<Reports.Origin, 'flags' | 'stated'> = {},
): Promise<void> {
  if (report === undefined) return;
  const reports = await import('./reporting.js');
  const page = reports.reportPage(await compose(reports), { version: VERSION, plugins: plugin, ...origin });
  await saveReport(report, page);
}

export async function saveReport(file: string, page: string): Promise<void> {
  await writeAtomically(file, page);
  printNotice(`Report: ${file}`);
}
