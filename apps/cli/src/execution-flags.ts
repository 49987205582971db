import { type Command, Option } from 'commander';
import { wholeNumber } from './whole-number';

const MAX_WORKERS = 256;
const threadsFrom = (least: number) => wholeNumber(least, MAX_WORKERS);

export interface ExecutionFlags {
  readonly workers?: number;
  readonly redis?: string;
  readonly plugin?: readonly string[];
}

/** For every command that makes many runs. `usual` says where they run without these flags. */
export function withExecutionFlags(command: Command, usual: string): Command {
  const workers = new Option('--workers <n>', `run on this many threads (default: ${usual})`);
  return command
    .addOption(workers.argParser(threadsFrom(0)).conflicts('redis'))
    .option('--redis <url>', 'run on the workers of this Redis server');
}

export function withWorkerFlags(command: Command): Command {
  return command
    .requiredOption('--redis <url>', 'the Redis server to take jobs from')
    .option('--workers <n>', 'run this many jobs at once (default: one a core)', threadsFrom(1));
}

/** A usage error quotes what was typed, which may be a URL in the wrong place. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/*).*@/gi, '$1***@');
}
