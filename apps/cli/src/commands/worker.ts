import { startRedisWorker } from '@maintopt/execution';
import type { ExecutionFlags } from '../execution-flags';
import { openApplication } from '../open-application';
import { keepHeapsSmall, redisAddress, software, threadOptions } from '../open-executor';
import { count } from '@maintopt/wording';
import { printNotice } from '../show/notice';
import { untilStopped } from '../until-stopped';

export async function run(flags: ExecutionFlags & { readonly redis: string }): Promise<void> {
  const address = redisAddress(flags.redis);
  // A bad plugin is refused here, once, and not by every job.
  openApplication();
  keepHeapsSmall();
  const threads = threadOptions(flags);
  const options = { ...software(), onNotice: printNotice };
  const worker = await startRedisWorker(address, options, threads);
  const stopped = untilStopped();
  printNotice(`Taking jobs from ${address.toString()} on ${count(threads.threads, 'thread')}.`);
  const status = await stopped;
  printNotice('Finishing the jobs in hand. Ctrl-C leaves them to another worker.');
  await worker.stop();
  // If Redis is away, BullMQ's connections would wait for it for ever.
  process.exit(status);
}
