import { LIMITS, type Progress } from '@maintopt/api';
import type { Executor, JobControls } from '@maintopt/execution';
import { ApiError, failure, STOPPED } from '../api-error';
import type { Answer, Order } from '../order';

export interface LaneLimits {
  readonly threads: number;
  /** Requests that may wait for a thread. */
  readonly queue: number;
  /** After this long at work, a request is taken to hang. */
  readonly seconds: number;
}

export type Controls = JobControls<Progress>;

/** Some threads, and a bounded queue for them. */
export class Lane {
  private requests = 0;
  private bytes = 0;

  constructor(
    private readonly executor: Executor,
    readonly limits: LaneLimits,
  ) {}

  /** Takes a place for a request, before its body is read. Gives the function that frees it. */
  admit(bytes: number): () => void {
    const { threads, queue } = this.limits;
    if (this.requests >= threads + queue || this.bytes + bytes > LIMITS.heldMegabytes * 2 ** 20) {
      throw new ApiError('busy', 'The server is busy: its queue is full. Try again shortly.');
    }
    this.requests++;
    this.bytes += bytes;
    return () => {
      this.requests--;
      this.bytes -= bytes;
    };
  }

  async run(input: Order, controls: Controls = {}): Promise<Answer> {
    const { seconds } = this.limits;
    const job = { kind: 'task', name: 'server', input, timeout: seconds } as const;
    // An executor passes on whatever progress a task reports.
    const outcome = await this.executor.run<Answer>(job, controls as unknown as JobControls);
    switch (outcome.type) {
      case 'done':
        return outcome.result;
      case 'cancelled':
        return STOPPED.failure;
      case 'timeout':
        return failure('timeout', `The work gave no answer within ${seconds} s, and was ended.`);
      default: {
        const cause = outcome.type === 'failed' ? outcome.message : outcome.issues[0].message;
        return failure('fault', `This is a fault of maintopt or of a plugin: ${cause}`);
      }
    }
  }

  close(): Promise<void> {
    return this.executor.close();
  }
}

/** For work that ends sooner than its thread could be replaced: it is dropped only while it waits. */
export class QuickLane extends Lane {
  private last: Promise<unknown> = Promise.resolve();

  override run(input: Order, { signal }: Controls = {}): Promise<Answer> {
    const answer = this.last.then(() => (signal?.aborted ? STOPPED.failure : super.run(input)));
    this.last = answer;
    return answer;
  }
}
