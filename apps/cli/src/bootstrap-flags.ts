import { type Command, InvalidArgumentError } from 'commander';
import { type ExecutionFlags, withExecutionFlags } from './execution-flags';

export const USUAL_RESAMPLES = 200;
const MAX_RESAMPLES = 10_000;

export interface BootstrapFlags extends ExecutionFlags {
  readonly bootstrap?: number;
}

export function withBootstrapFlags(command: Command): Command {
  const help = `resample the records that the problem names this often (default: ${USUAL_RESAMPLES}, or 0 if simulated)`;
  return withExecutionFlags(
    command.option('--bootstrap <n>', help, resamples),
    'one a core, for a bootstrap',
  );
}

function resamples(text: string): number {
  if (/^\d+$/.test(text) && +text <= MAX_RESAMPLES) return +text;
  throw new InvalidArgumentError(`Write a whole number from 0 to ${MAX_RESAMPLES}.`);
}
