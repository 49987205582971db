import { InputError, type Maintopt, type Result } from '@maintopt/core';
import { EMPTY, filter, fromEvent, lastValueFrom, map, takeUntil, tap } from 'rxjs';
import type { JobControls } from './executor';
import { failure, type Job, type Outcome } from './job';

interface Controls extends JobControls {
  /** Leaves a solver that takes no notice of `signal`. */
  readonly abandon?: AbortSignal;
}

/** Every executor runs its jobs through here, which is why their outcomes agree. Never rejects. */
export async function perform(app: Maintopt, job: Job, controls: Controls): Promise<Outcome> {
  try {
    const result = await (job.kind === 'evaluate'
      ? app.evaluate(job.problem, undefined, { ...job.options, signal: controls.signal })
      : solve(app, job, controls));
    return { type: 'done', result };
  } catch (error) {
    if (!(error instanceof InputError)) return failure(error);
    return { type: 'refused', issues: error.issues, subject: error.subject };
  }
}

function solve(app: Maintopt, job: Job, controls: Controls): Promise<Result> {
  const { signal, onProgress, abandon } = controls;
  return lastValueFrom(
    app.run(job.problem, { ...job.options, signal }).pipe(
      takeUntil(abandon ? fromEvent(abandon, 'abort') : EMPTY),
      tap((event) => event.type === 'progress' && onProgress?.(event)),
      filter((event) => event.type === 'result'),
      map(({ result }) => result),
    ),
  );
}
