import { type Study, studyCsv } from '@maintopt/analysis';
import type { Comparison, Maintopt, Problem, Result, SolveOptions } from '@maintopt/core';
import type { FitResult } from '@maintopt/fitting';
import { readRecords, type TableOptions } from '@maintopt/tables';
import { deserialize } from 'node:v8';
import { ApiError } from '../api-error';
import type { Success } from '../order';
import type { Call } from './request';

type KeptSearch = { readonly problem: Problem; readonly options?: SolveOptions } & (
  | { readonly kind: 'solve' | 'evaluate'; readonly result: Result }
  | { readonly kind: 'variants' | 'solvers'; readonly comparison: Comparison }
  | { readonly kind: 'sensitivity'; readonly study: Study }
);

interface KeptFit {
  readonly kind: 'fit';
  readonly source: { readonly name: string; readonly bytes: Uint8Array };
  readonly reading: TableOptions;
  readonly result: FitResult;
}

/** What a finished run leaves for its view and its downloads. */
export type Kept = KeptSearch | KeptFit;

const keptOf = ({ bytes = new Uint8Array() }: Call) => deserialize(bytes) as Kept;

export async function view(call: Call) {
  const kept = keptOf(call);
  const { REPORT_STYLE: css, reportFragment } = await import('@maintopt/report');
  if (kept.kind !== 'fit') return { html: reportFragment(await reportOf(call.app, kept)), css };
  const { fitSections } = await import('@maintopt/fit-report');
  return { html: fitSections(await fittedOf(kept)), css };
}

export async function report(call: Call): Promise<Success> {
  const kept = keptOf(call);
  if (kept.kind === 'fit') {
    const { fitReport } = await import('@maintopt/fit-report');
    return { text: fitReport(await fittedOf(kept)), file: 'fit.html' };
  }
  const { reportPage } = await import('@maintopt/report');
  const { version, plugins } = call.site;
  const text = reportPage(await reportOf(call.app, kept), { version, plugins });
  return { text, file: `${kept.problem.policy}-${kept.kind}.html` };
}

export function csv(call: Call): Success {
  const kept = keptOf(call);
  if (kept.kind !== 'sensitivity') throw new ApiError('not-found', 'Only a study has a CSV table.');
  return {
    text: [...studyCsv(kept.study)].join(''),
    file: `${kept.problem.policy}-sensitivity.csv`,
  };
}

async function reportOf(app: Maintopt, kept: KeptSearch) {
  const { comparisonReport, solveReport, studyReport } = await import('@maintopt/report');
  if ('result' in kept) return solveReport(app, kept);
  return 'study' in kept
    ? studyReport(app, kept)
    : comparisonReport(app, { ...kept, of: kept.kind });
}

async function fittedOf({ source, reading, result }: KeptFit) {
  return { ...(await readRecords(source, reading)), result };
}
