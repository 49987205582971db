import { map, Observable } from 'rxjs';
import type { SolverProgress, SolverStatus } from '../contracts/solver';
import type { Steps } from './steps';

/** How long work may hold the event loop. */
const SLICE_MILLISECONDS = 25;

/** After pending input and signals, without a timer's delay where the platform allows. */
const nextTurn = (action: () => void): unknown =>
  typeof setImmediate === 'function' ? setImmediate(action) : setTimeout(action, 0);

export type Slice<Result, Note> =
  { readonly done: false; readonly note?: Note } | { readonly done: true; readonly result: Result };

/** Does work in slices, emitting after each, until it is done or nobody is listening. */
export function inSlices<Result, Note>(
  start: () => Steps<Result, Note>,
): Observable<Slice<Result, Note>> {
  return new Observable((subscriber) => {
    const work = start();
    let note: Note | undefined;
    const advance = (): Slice<Result, Note> => {
      const end = performance.now() + SLICE_MILLISECONDS;
      do {
        const step = work.next();
        if (step.done) return { done: true, result: step.value };
        note = step.value ?? note;
      } while (performance.now() < end);
      return { done: false, note };
    };
    const turn = () => {
      if (subscriber.closed) return;
      try {
        const slice = advance();
        subscriber.next(slice);
        if (slice.done) subscriber.complete();
        else nextTurn(turn);
      } catch (error) {
        subscriber.error(error);
      }
    };
    nextTurn(turn);
  });
}

/**
 * A solver's stream from a generator that yields often, with the share done where it knows it,
 * and returns its status. The stream is cold, lets the event loop breathe, and stops when left.
 */
export function fromSteps(start: () => Steps<SolverStatus, number>): Observable<SolverProgress> {
  return inSlices(start).pipe(
    map((slice) => (slice.done ? { status: slice.result } : { fraction: slice.note })),
  );
}
