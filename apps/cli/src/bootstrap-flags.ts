import type { Command } from 'commander';
import { type ExecutionFlags, withExecutionFlags } from './execution-flags';
import { wholeNumber } from './whole-number';

export const USUAL_RESAMPLES = 200;
const MAX_RESAMPLES = 10_000;

export interface BootstrapFlags extends ExecutionFlags {
  readonly bootstrap?: number;
}

export function withBootstrapFlags(command: Command): Command {
  const help = `resample the records that the problem names this often (default: ${USUAL_RESAMPLES}, or 0 if simulated)`;
  return withExecutionFlags(
    command.option('--bootstrap <n>', help, wholeNumber(0, MAX_RESAMPLES)),
    'one a core, for a bootstrap',
  );
}
