import type { Maintopt, Result } from '@maintopt/core';
import type { Executor, JobControls } from './executor';
import type { Job, Outcome } from './job';
import { describeMachine } from './machine';
import { perform } from './perform';
import { Supervisor } from './supervise';
import type { Tasks } from './task';

/**
 * Runs jobs on the calling thread, one after another. Its time-out needs the event loop, so only
 * the other executors can end a synchronous loop.
 */
export class InProcessExecutor implements Executor {
  readonly capacity = 1;
  readonly machines = new Set([describeMachine()]);
  private readonly supervisor = new Supervisor();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly app: Maintopt,
    private readonly tasks?: Tasks,
  ) {}

  run<Value = Result>(
    job: Job<Value>,
    { signal, onProgress }: JobControls = {},
  ): Promise<Outcome<Value>> {
    const turn = this.last;
    const outcome = this.supervisor.watch<Value>(job.timeout, signal, (started) => {
      const [stop, abandon] = [new AbortController(), new AbortController()];
      const start = (): Outcome<Value> | Promise<Outcome<Value>> => {
        if (stop.signal.aborted) return { type: 'cancelled' };
        started();
        return perform({ app: this.app, tasks: this.tasks }, job, {
          signal: stop.signal,
          abandon: abandon.signal,
          onProgress,
        });
      };
      return {
        outcome: turn.then(start),
        cancel: () => stop.abort(),
        kill: () => [abandon, stop].forEach((controller) => controller.abort()),
      };
    });
    this.last = turn.then(() => outcome).then(() => undefined);
    return outcome;
  }

  close(): Promise<void> {
    this.supervisor.close();
    return Promise.resolve();
  }
}
