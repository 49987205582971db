import type { Result } from '@maintopt/core';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';
import { type Executor, GRACE_MILLISECONDS, type JobControls } from '../executor';
import type { Job, Outcome } from '../job';
import { type RedisAddress, redisError } from './address';
import { connect, probe, reportOutages } from './connect';
import {
  keys,
  LITTER_SECONDS,
  PREFIX,
  QUEUE,
  type RedisOptions,
  type Reply,
  type Request,
} from './protocol';
import { decode, encode } from './wire';

const LEASE_SECONDS = 10;
/** How long Redis may stay away in the middle of the work. */
const OUTAGE_SECONDS = 60;
/** The second at which to say so, if no worker has come. */
const LONELY_SECOND = 3;
const KEPT_EVENTS = 100;

interface Pending {
  readonly request: string;
  readonly onProgress: JobControls['onProgress'];
  /** Whether the last review did not find it in Redis. */
  missing: boolean;
  readonly settle: (outcome: Outcome<unknown>) => void;
  readonly reject: (error: Error) => void;
}

/** Sends jobs to the workers of a Redis server. It alone knows what is owed: Redis may forget. */
export class RedisExecutor implements Executor {
  readonly capacity = 256;
  readonly machines = new Set<string>();
  private readonly sender = randomUUID();
  private readonly pending = new Map<string, Pending>();
  private readonly redis: Redis;
  private readonly inbox: Redis;
  private readonly queue: Queue<string>;
  private readonly clock = setInterval(() => this.tick(), 1000);
  private sent = 0;
  private seconds = 0;
  private reviewingSince: number | undefined;
  private broken: Error | undefined;
  private closed = false;

  static async open(address: RedisAddress, options: RedisOptions): Promise<RedisExecutor> {
    await probe(address);
    return new RedisExecutor(address, options);
  }

  private constructor(
    private readonly address: RedisAddress,
    private readonly options: RedisOptions,
  ) {
    this.redis = connect(address);
    this.inbox = connect(address);
    reportOutages(this.redis, address, options.onNotice);
    this.queue = new Queue<string>(QUEUE, {
      connection: this.redis,
      prefix: PREFIX,
      streams: { events: { maxLen: KEPT_EVENTS } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: { age: LITTER_SECONDS } },
    }).on('error', () => undefined);
    this.guard(this.renewLease());
    this.guard(this.listen());
  }

  run<Value = Result>(job: Job<Value>, controls: JobControls = {}): Promise<Outcome<Value>> {
    return this.dispatch(job, controls) as Promise<Outcome<Value>>;
  }

  private dispatch(
    job: Job<unknown>,
    { signal, onProgress }: JobControls,
  ): Promise<Outcome<unknown>> {
    if (this.broken) return Promise.reject(this.broken);
    if (this.closed || signal?.aborted) return Promise.resolve({ type: 'cancelled' });
    const { version, pluginIds } = this.options;
    const id = `${this.sender}-${this.sent++}`;
    const request = encode({
      sender: this.sender,
      version,
      pluginIds: [...pluginIds],
      progress: onProgress !== undefined,
      job,
    } satisfies Request);
    let grace: NodeJS.Timeout | undefined;
    const cancel = () => {
      const giveUp = () => this.pending.get(id)?.settle({ type: 'cancelled' });
      grace = setTimeout(giveUp, GRACE_MILLISECONDS);
      this.guard(this.withdraw(id).then((waiting) => waiting && giveUp()));
    };
    signal?.addEventListener('abort', cancel);
    return new Promise<Outcome<unknown>>((settle, reject) => {
      this.pending.set(id, { request, onProgress, missing: false, settle, reject });
      this.guard(this.send(id, request));
    }).finally(() => {
      this.pending.delete(id);
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
    });
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    clearInterval(this.clock);
    const withdrawn = [...this.pending.keys()].map((id) => this.withdraw(id));
    for (const { settle } of this.pending.values()) settle({ type: 'cancelled' });
    const tidied = this.redis.del(keys.lease(this.sender), keys.replies(this.sender));
    await new Promise<unknown>((resolve) => {
      setTimeout(resolve, this.redis.status === 'ready' ? GRACE_MILLISECONDS : 0).unref();
      void Promise.allSettled([...withdrawn, tidied]).then(resolve);
    });
    this.inbox.disconnect();
    this.redis.disconnect();
  }

  /** BullMQ ignores a job whose id it holds already, so sending twice does no harm. */
  private send(id: string, request: string): Promise<unknown> {
    return this.queue.add('job', request, { jobId: id });
  }

  /** Whether the job was still waiting. If not, its worker is told to stop. */
  private async withdraw(id: string): Promise<boolean> {
    if ((await this.queue.remove(id)) === 1) return true;
    await this.redis.set(keys.cancelled(id), 1, 'EX', LITTER_SECONDS);
    return false;
  }

  private renewLease(): Promise<unknown> {
    return this.redis.set(keys.lease(this.sender), 1, 'EX', LEASE_SECONDS);
  }

  private async listen(): Promise<void> {
    const key = keys.replies(this.sender);
    while (!this.closed) {
      const first = await this.inbox.blpop(key, 1);
      if (!first) continue;
      this.receive(first[1]);
      for (const text of (await this.inbox.lpop(key, this.capacity)) ?? []) this.receive(text);
    }
  }

  private receive(text: string): void {
    const reply = decode(text) as Reply;
    const pending = this.pending.get(reply.id);
    if ('mismatch' in reply) this.fail(reply.mismatch);
    else if ('progress' in reply) pending?.onProgress?.(reply.progress);
    else {
      this.machines.add(reply.machine);
      pending?.settle(reply.outcome);
    }
  }

  /** Counts ticks, not the clock's time: a laptop that has slept has not waited for Redis. */
  private tick(): void {
    if (++this.seconds === LONELY_SECOND) void this.noteIfLonely();
    if (this.reviewingSince === undefined) {
      this.reviewingSince = this.seconds;
      this.guard(this.review().then(() => (this.reviewingSince = undefined)));
    } else if (this.seconds - this.reviewingSince >= OUTAGE_SECONDS) {
      this.fail(`Redis at ${this.address.toString()} has not answered for ${OUTAGE_SECONDS} s.`);
    }
  }

  /** Sends again what Redis has lost, or what ended with a reply that never came. */
  private async review(): Promise<void> {
    await this.renewLease();
    const reviews = [...this.pending].map(async ([id, pending]) => {
      const state = await this.queue.getJobState(id);
      if (state === 'failed') {
        const cause = (await this.queue.getJob(id))?.failedReason ?? 'no reason given';
        pending.settle({ type: 'failed', message: `No worker could finish it: ${cause}.` });
      }
      // Once is not enough: its reply may be on the way.
      const lost = state === 'unknown' && pending.missing && this.pending.has(id);
      pending.missing = state === 'unknown' && !lost;
      if (lost) await this.send(id, pending.request);
    });
    await Promise.all(reviews);
  }

  private async noteIfLonely(): Promise<void> {
    // Some hosted servers do not list their clients.
    const workers = await this.queue.getWorkersCount().catch(() => undefined);
    if (workers !== 0 || this.closed) return;
    this.options.onNotice(
      `Waiting for a worker at ${this.address.toString()}. Start one with "maintopt worker --redis URL".`,
    );
  }

  /** Commands outlast an outage, so an error is the server's refusal: out of memory, read-only. */
  private guard(work: Promise<unknown>): void {
    work.catch((error) => {
      this.fail(`Redis at ${this.address.toString()} failed: ${this.address.explain(error)}.`);
    });
  }

  private fail(message: string): void {
    if (this.closed) return;
    this.broken ??= redisError(message);
    for (const { reject } of this.pending.values()) reject(this.broken);
  }
}
