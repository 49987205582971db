/** Work that can be paused: a generator that yields every few milliseconds and returns a result. */
export type Steps<Result, Note = never> = Generator<Note | undefined, Result, void>;

/** Runs work to its end without a pause. */
export function finish<Result>(work: Steps<Result, unknown>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
