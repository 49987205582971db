import { SourceError, writeAtomically } from '@maintopt/files';
import type * as Reports from '@maintopt/report';
import type { ReportFlags } from './flags';
import { checkOutputPath } from './output-path';
import { printNotice } from './show/notice';
import { VERSION } from './version';

/** Refuses a bad `--report`, before the work. */
export async function checkReportPath(
  { report }: ReportFlags,
  inputs: readonly string[],
): Promise<void> {
  if (report === undefined) return;
  const place = `--report ${report}`.trimEnd();
  await checkOutputPath(place, report, inputs, 'report.html');
  if (/\.html?$/i.test(report)) return;
  const message =
    'A report is a web page. Give a name that ends in .html; a browser can print it to PDF.';
  throw new SourceError([{ place, message }]);
}

/** Writes the report that `--report` asks for, if it does. Only then are the charts loaded. */
export async function writeReport(
  { report, plugin }: ReportFlags,
  compose: (reports: typeof Reports) => Reports.Report | Promise<Reports.Report>,
  origin: Pick<Reports.Origin, 'flags' | 'stated'> = {},
): Promise<void> {
  if (report === undefined) return;
  const reports = await import('./reporting.js');
  const page = reports.reportPage(await compose(reports), {
    version: VERSION,
    plugins: plugin,
    ...origin,
  });
  await saveReport(report, page);
}

export async function saveReport(file: string, page: string): Promise<void> {
  await writeAtomically(file, page);
  printNotice(`Report: ${file}`);
}
