import { InputError, type Maintopt, type Result } from '@maintopt/core';
import { EMPTY, filter, fromEvent, lastValueFrom, map, takeUntil, tap } from 'rxjs';
import type { JobControls } from './executor';
import { failure, type Job, type Outcome, type RunJob } from './job';
import type { TaskContext, Tasks } from './task';

interface Means {
  readonly app: Maintopt;
  readonly tasks?: Tasks;
}

interface Controls extends JobControls {
  /** Leaves a solver that takes no notice of `signal`. */
  readonly abandon?: AbortSignal;
}

/** Every executor runs its jobs through here, which is why their outcomes agree. Never rejects. */
export async function perform<Value>(
  { app, tasks }: Means,
  job: Job<Value>,
  controls: Controls,
): Promise<Outcome<Value>> {
  const work = async () => {
    const { signal, onProgress } = controls;
    if (job.kind === 'task') {
      const load = tasks?.get(job.name);
      if (!load) throw new Error(`There is no task "${job.name}".`);
      const context = { app, signal, onProgress } as TaskContext<unknown>;
      return (await load()).run(job.input as never, context);
    }
    if (job.kind === 'solve') return solve(app, job, controls);
    return app.evaluate(job.problem, undefined, { ...job.options, signal });
  };
  try {
    return { type: 'done', result: (await work()) as Value };
  } catch (error) {
    if (!(error instanceof InputError)) return failure(error);
    return { type: 'refused', issues: error.issues, subject: error.subject };
  }
}

function solve(app: Maintopt, job: RunJob, controls: Controls): Promise<Result> {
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
