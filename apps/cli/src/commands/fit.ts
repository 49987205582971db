import { SourceError } from '@maintopt/files';
import { fit, type FitResult, fitWording } from '@maintopt/fitting';
import { readRecords, type RecordsTable, tableOptionsOf } from '@maintopt/tables';
import { InputError } from 'maintopt';
import { basename } from 'node:path';
import type { FitFlags } from '../fit-flags';
import { checkReportPath, saveReport } from '../report-file';
import { fitLines } from '../show/fit';
import { printNotice } from '../show/notice';
import { printJson, printLines } from '../show/terminal';

export async function run(file: string, flags: FitFlags): Promise<void> {
  await checkReportPath(flags, [file]);
  const table = await readRecords({ file }, tableOptionsOf(flags));
  table.notes.forEach((note) => printNotice(note));
  const result = fitTable(table, flags);
  if (flags.json) printJson({ ...result, timeUnit: table.timeUnit });
  else printLines(fitLines(fitWording(result, table.timeUnit)));
  for (const warning of [...result.warnings, ...result.fits[0].warnings]) {
    printNotice(`Warning: ${warning}`);
  }
  if (flags.report === undefined) return;
  const { fitReport } = await import('@maintopt/fit-report');
  await saveReport(flags.report, fitReport({ ...table, name: basename(table.name), result }));
}

function fitTable({ name, records }: RecordsTable, flags: FitFlags): FitResult {
  try {
    return fit(records, flags);
  } catch (error) {
    if (!(error instanceof InputError) || error.subject === 'options') throw error;
    throw new SourceError(error.issues.map(({ message }) => ({ place: name, message })));
  }
}
