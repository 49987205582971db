import type { Executor } from './executor';
import type { RedisAddress } from './redis/address';
import type { RedisOptions } from './redis/protocol';
import type { RedisWorker } from './redis/redis-worker';
import type { ThreadOptions } from './thread-executor';

// Piscina and BullMQ load only for those who ask for them.

export async function openThreadExecutor(options: ThreadOptions): Promise<Executor> {
  const { ThreadExecutor } = await import('./thread-executor.js');
  return new ThreadExecutor(options);
}

/** Throws a SourceError within seconds if the server cannot be used. */
export async function openRedisExecutor(
  address: RedisAddress,
  options: RedisOptions,
): Promise<Executor> {
  const { RedisExecutor } = await import('./redis/redis-executor.js');
  return RedisExecutor.open(address, options);
}

/** Takes jobs from Redis and runs them on threads. Throws as `openRedisExecutor` does. */
export async function startRedisWorker(
  address: RedisAddress,
  options: RedisOptions,
  threads: ThreadOptions,
): Promise<Pick<RedisWorker, 'stop'>> {
  const { RedisWorker } = await import('./redis/redis-worker.js');
  return RedisWorker.start(address, options, threads);
}
