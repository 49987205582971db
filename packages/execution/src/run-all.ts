import type { Result } from '@maintopt/core';
import { setMaxListeners } from 'node:events';
import type { Executor } from './executor';
import type { Job, Outcome, TaskJob } from './job';

/** In order, this many outcomes for each job in flight may wait behind a slow one. */
const LOOKAHEAD = 16;

type Ended<Item extends { readonly job: unknown }> = [Item, Outcome<ValueOf<Item['job']>>];
type ValueOf<Work> = Work extends TaskJob<infer Value> ? Value : Result;

export interface RunAllOptions {
  /** Yield in the order of the items, not as they finish. */
  readonly ordered?: boolean;
  /** No further job starts. Those in flight are cancelled, and their outcomes still come. */
  readonly signal?: AbortSignal;
}

/**
 * Runs each item's job, and yields the item with its outcome. It reads the items only as fast as the
 * executor and the consumer go, so memory does not grow with their number. Leaving cancels the rest.
 */
export async function* runAll<Item extends { readonly job: Job<unknown> }>(
  executor: Executor,
  items: Iterable<Item> | AsyncIterable<Item>,
  { ordered = false, signal }: RunAllOptions = {},
): AsyncGenerator<Ended<Item>> {
  const stop = new AbortController();
  const abort = () => stop.abort();
  setMaxListeners(0, stop.signal);
  signal?.addEventListener('abort', abort);

  /** By the turn in which each is yielded. */
  const finished = new Map<number, Ended<Item>>();
  const mostHeld = executor.capacity * (ordered ? LOOKAHEAD : 1);
  let [begun, ended, yielded] = [0, 0, 0];
  let broken: { error: unknown } | undefined;
  let wake = () => {};

  function begin(item: Item): void {
    const position = begun++;
    void executor
      .run(item.job, { signal: stop.signal })
      .then(
        (outcome) => {
          finished.set(ordered ? position : ended, [item, outcome] as Ended<Item>);
          ended++;
        },
        (error: unknown) => (broken ??= { error }),
      )
      .then(() => wake());
  }

  async function* yieldWhile(mustWait: () => boolean): AsyncGenerator<Ended<Item>> {
    while (finished.has(yielded) || mustWait()) {
      const next = finished.get(yielded);
      if (next) {
        finished.delete(yielded++);
        yield next;
      } else if (broken) throw broken.error;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  try {
    for await (const item of items) {
      if (signal?.aborted || broken) break;
      begin(item);
      yield* yieldWhile(() => begun - ended >= executor.capacity || begun - yielded >= mostHeld);
    }
    yield* yieldWhile(() => yielded < begun);
  } finally {
    signal?.removeEventListener('abort', abort);
    abort();
  }
}
