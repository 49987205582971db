import type { Result } from '@maintopt/core';
import { EventEmitter } from 'node:events';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { Executor, JobControls } from './executor';
import type { Job, Outcome } from './job';
import { describeMachine } from './machine';
import { Supervisor } from './supervise';
import type { PluginSources, ThreadNote, ThreadTask } from './thread';

/**
 * A job that outgrows this fails, and takes only its thread with it. V8 also lets less garbage
 * gather in a heap that is small.
 */
const HEAP = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 12 };

export interface ThreadOptions {
  /** A file whose default export comes from `serveJobs`. */
  readonly script: string;
  readonly threads: number;
  readonly plugins: PluginSources;
}

/** Runs jobs on worker threads. A thread whose job hangs or crashes is replaced. */
export class ThreadExecutor implements Executor {
  readonly capacity: number;
  readonly machines = new Set([describeMachine()]);
  private readonly supervisor = new Supervisor();
  private readonly pool: Piscina<ThreadTask, Outcome<unknown>>;

  constructor({ script, threads, plugins }: ThreadOptions) {
    // A thread that finishes finds its next job waiting.
    this.capacity = 2 * threads;
    this.pool = new Piscina({
      filename: script,
      minThreads: threads,
      maxThreads: threads,
      workerData: plugins,
      // Otherwise an idle thread blocks its event loop, and does not free the ports of past jobs.
      atomics: 'disabled',
      stricterFIFO: true,
      recordTiming: false,
      resourceLimits: HEAP,
    });
    // A thread that dies between two jobs has cost nothing, and piscina has replaced it.
    this.pool.on('error', () => undefined);
  }

  /** With `pluginIds`, only those of the loaded plugins take part. */
  run<Value = Result>(
    job: Job<Value>,
    { signal: cancelled, onProgress }: JobControls = {},
    pluginIds?: readonly string[],
  ): Promise<Outcome<Value>> {
    return this.supervisor.watch<Value>(job.timeout, cancelled, (started) => {
      const { port1: near, port2: port } = new MessageChannel();
      const hear = (note: ThreadNote) => (note.type === 'started' ? started() : onProgress?.(note));
      near.on('message', hear);
      // On an abort piscina terminates the thread, which ends a synchronous loop too.
      const signal = new EventEmitter();
      const task = { job, port, pluginIds, progress: onProgress !== undefined };
      const outcome = this.pool
        // Piscina's type for the list is that of a browser's postMessage.
        .run(task, { signal, transferList: [port] as never })
        .then((ended) => {
          // The outcome comes by another port, and can overtake the last notes.
          for (let left; (left = receiveMessageOnPort(near));) hear(left.message as ThreadNote);
          return ended as Outcome<Value>;
        })
        // A port outlives the quick collections, and its listener would keep the job with it.
        .finally(() => near.off('message', hear).close());
      return {
        outcome,
        cancel: () => near.postMessage('cancel'),
        kill: () => signal.emit('abort'),
      };
    });
  }

  async close(): Promise<void> {
    this.supervisor.close();
    await this.pool.destroy();
  }
}
