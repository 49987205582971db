import { runStudy } from '@maintopt/analysis';
import { ROUTES } from '@maintopt/api';
import { InProcessExecutor } from '@maintopt/execution';
import { STOPPED } from '../api-error';
import { bodyOf } from './request';
import type { Run } from './run';

/** A study keeps to its own thread, so that it holds up no other request. */
export async function sensitivity(run: Run) {
  const { app, signal, site } = run;
  const { problem, study: request, options } = bodyOf(run, ROUTES.sensitivity);
  const found = await runStudy(app, problem, request, {
    executor: new InProcessExecutor(app),
    options,
    maxPoints: site.limits.studyPoints,
    signal,
    onProgress: ({ done, total }) => run.tell({ fraction: Math.min(1, done / total) }),
  });
  if (!found) throw STOPPED;
  const study = run.explained(found);
  return { response: study, kept: { kind: 'sensitivity', problem, options, study } as const };
}
