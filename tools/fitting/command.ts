import type { FailureRecords, LifetimeFits } from '@maintopt/fitting';
import { execFileSync } from 'node:child_process';
import type { Product } from '../product';

/** Fits a file with the command, in a new process. */
export function fitFile({ cli }: Product, file: string, ...flags: string[]): LifetimeFits {
  const options = { encoding: 'utf8', stdio: 'pipe' } as const;
  const text = execFileSync(process.execPath, [cli, 'fit', file, '--json', ...flags], options);
  return JSON.parse(text) as LifetimeFits;
}

/** Records of exact failures and survivors, as a table. */
export function csvOf({ lower, upper, entry }: FailureRecords): string {
  const rows = Array.from(lower, (age, row) =>
    [age.toFixed(6), upper[row] < Infinity ? 1 : 0, entry[row].toFixed(6)].join(),
  );
  return `time,event,entry\n${rows.join('\n')}\n`;
}

/** Idle BLAS threads spin, which would count against a Python peer. */
export const PYTHON_ENV = {
  ...process.env,
  OPENBLAS_NUM_THREADS: '1',
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
};
