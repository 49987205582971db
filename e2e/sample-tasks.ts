/** Tasks for the tests of task jobs, and the script of a thread that knows them. */
import { serveJobs, type Task, type TaskContext } from '@maintopt/execution';
import { createMaintopt, type Problem } from 'maintopt';
import { setTimeout as sleep } from 'node:timers/promises';

const tasks: Record<string, Task> = {
  echo: (input: unknown) => input,
  metrics: (problem: Problem, { app }: TaskContext) => Object.keys(app.check(problem).metrics),
  async count(_: never, { signal, onProgress }: TaskContext<{ evaluations: number }>) {
    let evaluations = 0;
    for (; !signal?.aborted; await sleep(5)) {
      onProgress?.({ evaluations: ++evaluations });
    }
    return evaluations;
  },
};

export const SAMPLE_TASKS = new Map(
  Object.entries(tasks).map(([name, run]) => [name, () => Promise.resolve({ run })]),
);

export default serveJobs(
  () => Promise.resolve([]),
  () => createMaintopt(),
  SAMPLE_TASKS,
);
