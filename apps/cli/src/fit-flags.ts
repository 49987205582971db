import type { Command } from 'commander';
import {
  number,
  type OutputFlags,
  type ReportFlags,
  withOutputFlags,
  withReportFlag,
} from './flags';
import { withRecordsFlags } from './table-flags';

export interface FitFlags extends OutputFlags, ReportFlags {
  readonly distribution?: string;
  readonly delay?: string;
  readonly falseNegative?: number;
  readonly seed?: number;
}

export function withFitFlags(command: Command): Command {
  command
    .argument('<records>', 'a CSV, TSV or xlsx file, or - for standard input')
    .option(
      '--distribution <id>',
      'fit only this one: weibull, exponential, gamma, lognormal, loglogistic, gompertz or mixture',
    )
    .option('--delay <id>', "for inspection records, the delay time's (default: exponential)")
    .option(
      '--false-negative <p>',
      'the chance that an inspection misses a defect (default: 0)',
      number,
    )
    .option('--seed <n>', "fix the random starts of a mixture's search (default: 1)", number);
  return withRecordsFlags(withReportFlag(withOutputFlags(command)));
}
