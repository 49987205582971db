import {
  type Executor,
  InProcessExecutor,
  openRedisExecutor,
  openThreadExecutor,
  RedisAddress,
} from '@maintopt/execution';
import type { Maintopt } from 'maintopt';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { ExecutionFlags } from './execution-flags';
import { loadedPluginIds } from './open-application';
import { printNotice } from './show/notice';
import { TASKS } from './tasks';
import { VERSION } from './version';

/** The code that makes the runs. Campaign folders and Redis workers must agree with it. */
export const software = () => ({ version: VERSION, pluginIds: loadedPluginIds() });

export function redisAddress(url: string): RedisAddress {
  return new RedisAddress(url, process.env.MAINTOPT_REDIS_PASSWORD);
}

/** Left to itself, V8 lets a busy heap grow to four times what is alive before it collects. */
export function keepHeapsSmall(): void {
  setFlagsFromString('--heap-growing-percent=20');
}

/** No more threads are started than there are jobs. */
export function threadOptions({ workers, plugin = [] }: ExecutionFlags, jobs = Infinity) {
  return {
    // This code is built into dist/chunks.
    script: join(__dirname, '..', 'job-thread.js'),
    threads: Math.max(1, Math.min(workers ?? availableParallelism(), jobs)),
    plugins: { specifiers: plugin, cwd: process.cwd() },
  };
}

/** The executor that the flags ask for; by default, a thread a core. The caller closes it. */
export async function openExecutor(
  flags: ExecutionFlags,
  app: Maintopt,
  jobs?: number,
): Promise<Executor> {
  keepHeapsSmall();
  if (flags.redis !== undefined) {
    const options = { ...software(), onNotice: printNotice };
    return openRedisExecutor(redisAddress(flags.redis), options);
  }
  if (flags.workers === 0) return new InProcessExecutor(app, TASKS);
  return openThreadExecutor(threadOptions(flags, jobs));
}
