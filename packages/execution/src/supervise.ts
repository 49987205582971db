import { GRACE_MILLISECONDS } from './executor';
import { failure, MAX_TIMEOUT_SECONDS, type Outcome } from './job';

/** A job on its way, and the two ways to end it early. */
export interface Attempt<Value> {
  readonly outcome: Promise<Outcome<Value>>;
  /** Asks it for what it has. */
  cancel(): void;
  /** Stops it, or keeps it from starting. */
  kill(): void;
}

/** The time-outs and cancelling of the jobs of one executor. */
export class Supervisor {
  private readonly ends = new Set<(outcome: Outcome<never>) => void>();
  private closed = false;

  /** `launch` calls `started` when the job leaves the queue. */
  watch<Value>(
    timeout: number | undefined,
    signal: AbortSignal | undefined,
    launch: (started: () => void) => Attempt<Value>,
  ): Promise<Outcome<Value>> {
    if (this.closed || signal?.aborted) return Promise.resolve({ type: 'cancelled' });
    return new Promise((resolve) => {
      const timers: NodeJS.Timeout[] = [];
      let running = false;
      const settle = (outcome: Outcome<Value>) => {
        this.ends.delete(end);
        timers.forEach(clearTimeout);
        signal?.removeEventListener('abort', cancel);
        resolve(outcome);
      };
      const end = (outcome: Outcome<never>) => {
        settle(outcome);
        attempt.kill();
      };
      const cancel = () => {
        if (!running) return end({ type: 'cancelled' });
        attempt.cancel();
        timers.push(setTimeout(end, GRACE_MILLISECONDS, { type: 'cancelled' }));
      };
      const attempt = launch(() => {
        running = true;
        if (timeout === undefined || !this.ends.has(end)) return;
        const milliseconds = 1000 * Math.min(timeout, MAX_TIMEOUT_SECONDS);
        timers.push(setTimeout(end, milliseconds, { type: 'timeout' }));
      });
      this.ends.add(end);
      signal?.addEventListener('abort', cancel);
      attempt.outcome.then(settle, (error) => settle(failure(error)));
    });
  }

  close(): void {
    this.closed = true;
    // The last come first, so that no waiting job takes the place of one that is stopped.
    for (const end of [...this.ends].reverse()) end({ type: 'cancelled' });
  }
}
