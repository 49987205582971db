import { Redis } from 'ioredis';
import { type RedisAddress, redisError } from './address';

const DEADLINE_SECONDS = 4;
const RETRY_MILLISECONDS = 250;
/** BullMQ's own advice. */
const OLDEST_VERSION = [6, 2];

/** Throws a SourceError unless the server can be used now. BullMQ would retry for ever. */
export async function probe(address: RedisAddress): Promise<void> {
  const { db, ...settings } = address.settings();
  const redis = new Redis({
    ...settings,
    lazyConnect: true,
    retryStrategy: () => null,
    disconnectTimeout: 0,
  });
  let timer: NodeJS.Timeout | undefined;
  // The cause comes as an event; `connect` itself says only that the connection closed.
  const failed = new Promise<never>((_, reject) => {
    redis.on('error', reject);
    const late = new Error(`no answer within ${DEADLINE_SECONDS} s`);
    timer = setTimeout(reject, 1000 * DEADLINE_SECONDS, late);
  });
  try {
    await Promise.race([failed, examine(redis, db)]);
  } catch (error) {
    const cause = address.explain(error);
    throw redisError(`Cannot use Redis at ${address.toString()}: ${cause}. ${fixFor(cause)}`);
  } finally {
    clearTimeout(timer);
    redis.disconnect();
  }
}

async function examine(redis: Redis, db: number): Promise<void> {
  await redis.connect();
  if (db > 0) await redis.select(db);
  const info = await redis.info();
  const [major, minor] = (/^redis_version:(\d+)\.(\d+)/m.exec(info) ?? []).slice(1).map(Number);
  if ((major - OLDEST_VERSION[0] || minor - OLDEST_VERSION[1]) < 0) {
    throw new Error(`its version is ${major}.${minor}`);
  }
  if (/^(cluster_enabled:1|role:slave)/m.test(info))
    throw new Error('it is a cluster or a replica');
}

function fixFor(cause: string): string {
  if (/NOAUTH|WRONGPASS|NOPERM|AUTH/.test(cause)) return 'Check the user and the password.';
  if (cause.includes('DB index')) return 'Check the number of the database.';
  if (/^its? /.test(cause)) return `Use a single primary, ${OLDEST_VERSION.join('.')} or later.`;
  return 'Check the host and the port, and that the server runs.';
}

/** A connection that comes back by itself. Commands wait for it, and unanswered ones are resent. */
export function connect(address: RedisAddress): Redis {
  return new Redis({
    ...address.settings(),
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MILLISECONDS,
    disconnectTimeout: 0,
  }).on('error', () => undefined);
}

/** Says once when a connection is lost, and once when it is back. */
export function reportOutages(redis: Redis, address: RedisAddress, say: (text: string) => void) {
  let lost = false;
  redis.on('reconnecting', () => {
    if (!lost) say(`Lost Redis at ${address.toString()}. Waiting for it to come back.`);
    lost = true;
  });
  redis.on('ready', () => {
    if (lost) say('Redis is back.');
    lost = false;
  });
}
