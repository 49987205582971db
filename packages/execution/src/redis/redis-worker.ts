import type { ProgressEvent } from '@maintopt/core';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Job } from '../job';
import { describeMachine } from '../machine';
import { ThreadExecutor, type ThreadOptions } from '../thread-executor';
import type { RedisAddress } from './address';
import { connect, probe, reportOutages } from './connect';
import {
  keys,
  LITTER_SECONDS,
  PREFIX,
  QUEUE,
  type RedisOptions,
  type Reply,
  type Request,
  requestSchema,
} from './protocol';
import { decode, encode } from './wire';

/**
 * Jobs run on threads, so this one is always free to renew its locks, and they can be short. A dead
 * worker's jobs return to the queue when their locks have run out, at the next check.
 */
const RECOVERY = {
  lockDuration: 6000,
  lockRenewTime: 1500,
  stalledInterval: 1000,
  /** A job that has outlived more workers than this is probably what kills them. */
  maxStalledCount: 5,
  runRetryDelay: 500,
};
/** How often a running job hears of its cancelling, and tells of its progress. */
const POLL_MILLISECONDS = 250;

/** What BullMQ says of a lost connection, and of a job that Redis forgot or gave to another. */
const MENDED_BY_RESENDING = /ECONN|EPIPE|Connection is closed|lock|Missing key|not in the active/i;

/** Runs the jobs of a Redis server, with no plugins but those that it was started with. */
export class RedisWorker {
  private readonly redis: Redis;
  private readonly worker: Worker<string>;
  private readonly machine = describeMachine();
  private lastComplaint = '';

  static async start(address: RedisAddress, options: RedisOptions, threads: ThreadOptions) {
    await probe(address);
    return new RedisWorker(address, options, new ThreadExecutor(threads), threads.threads);
  }

  private constructor(
    private readonly address: RedisAddress,
    private readonly options: RedisOptions,
    private readonly threads: ThreadExecutor,
    concurrency: number,
  ) {
    this.redis = connect(address);
    reportOutages(this.redis, address, options.onNotice);
    this.worker = new Worker<string>(QUEUE, ({ id = '', data }) => this.take(id, data), {
      connection: this.redis,
      prefix: PREFIX,
      concurrency,
      ...RECOVERY,
    }).on('error', (error) => this.complain(error));
  }

  /** Finishes the jobs in hand, unless Redis is away and could not take their outcomes. */
  async stop(): Promise<void> {
    const away = this.redis.status !== 'ready';
    await new Promise<unknown>((resolve) => {
      if (away) resolve(undefined);
      this.redis.once('reconnecting', resolve);
      this.worker.close(away).then(resolve, resolve);
    });
    this.redis.disconnect();
    await this.threads.close();
  }

  private async take(id: string, data: string): Promise<void> {
    const request = requestSchema.parse(decode(data));
    if (!(await this.redis.exists(keys.lease(request.sender)))) return;
    const mismatch = this.mismatch(request);
    if (mismatch) return this.reply(request, { id, mismatch });
    const outcome = await this.run(id, request);
    await this.reply(request, { id, outcome, machine: this.machine });
  }

  private mismatch({ version, pluginIds }: Request): string | undefined {
    if (version !== this.options.version) {
      return `A worker runs maintopt ${this.options.version}, not ${version}. Use one version on all machines.`;
    }
    const lacking = pluginIds.find((id) => !this.options.pluginIds.includes(id));
    if (lacking === undefined) return undefined;
    return `A worker lacks the plugin ${JSON.stringify(lacking)}. Start every worker with the same --plugin.`;
  }

  private async run(id: string, request: Request) {
    const stop = new AbortController();
    let progress: ProgressEvent | undefined;
    const poll = async () => {
      if (this.redis.status !== 'ready') return;
      const latest = progress;
      progress = undefined;
      if (latest) await this.reply(request, { id, progress: latest });
      if (await this.redis.exists(keys.cancelled(id))) stop.abort();
    };
    const timer = setInterval(() => void poll().catch(() => undefined), POLL_MILLISECONDS);
    const onProgress = request.progress ? (event: ProgressEvent) => (progress = event) : undefined;
    try {
      const controls = { signal: stop.signal, onProgress };
      return await this.threads.run(request.job as Job, controls, request.pluginIds);
    } finally {
      clearInterval(timer);
    }
  }

  private async reply({ sender }: Request, reply: Reply): Promise<void> {
    const key = keys.replies(sender);
    await Promise.all([
      this.redis.rpush(key, encode(reply)),
      this.redis.expire(key, LITTER_SECONDS),
    ]);
  }

  private complain(error: Error): void {
    const cause = this.address.explain(error);
    if (MENDED_BY_RESENDING.test(cause) || cause === this.lastComplaint) return;
    this.lastComplaint = cause;
    this.options.onNotice(`Redis at ${this.address.toString()}: ${cause}.`);
  }
}
