import { type Bootstrap, type RecordSource, rowsIn, runBootstrap } from '@maintopt/analysis';
import type { Maintopt, Problem, Result, SolveOptions } from 'maintopt';
import { type BootstrapFlags, USUAL_RESAMPLES } from '../bootstrap-flags';
import { openExecutor } from '../open-executor';
import { WIDTH, wrap } from '../show/layout';
import { printNotice } from '../show/notice';
import { runsBar } from '../show/runs-bar';

/** Beyond this many rows, a bootstrap takes too long to run unasked. */
const MANY_ROWS = 100_000;

interface Solved {
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly result: Result;
  readonly sources: readonly RecordSource[];
}

/** The bootstrap of a solved problem that names records, if it is to have one. */
export async function bootstrapOf(
  app: Maintopt,
  solved: Solved,
  flags: BootstrapFlags,
  signal: AbortSignal,
): Promise<Bootstrap | undefined> {
  const { problem, options, result, sources } = solved;
  const resamples = resamplesFor(solved, flags);
  if (resamples === 0) return undefined;
  // The bootstrap gathers its runs' warnings, wherever they ran.
  app.events.off('warning');
  const objective = app.check(problem).metrics[result.objective.metric];
  const executor = await openExecutor(flags, app, resamples);
  let finished = 0;
  const hide = runsBar(resamples, () => finished);
  try {
    const bootstrap = await runBootstrap({ problem, result, objective, sources }, resamples, {
      executor,
      options,
      signal,
      onProgress: ({ done }) => (finished = done),
    });
    for (const warning of bootstrap.warnings) printNotice(`Warning: ${warning}`);
    return bootstrap;
  } finally {
    hide();
    await executor.close();
  }
}

function resamplesFor({ result, sources }: Solved, { bootstrap }: BootstrapFlags): number {
  if (bootstrap === 0 || result.status === 'cancelled') return 0;
  if (result.status === 'infeasible') {
    printNotice('There is no bootstrap, since there is no plan to recommend.');
    return 0;
  }
  const slow = result.intervals
    ? 'the policy is simulated'
    : rowsIn(sources) > MANY_ROWS && 'the records are so many';
  if (bootstrap !== undefined || !slow) return bootstrap ?? USUAL_RESAMPLES;
  printNotice(
    `The fit is taken as certain. Add --bootstrap ${USUAL_RESAMPLES} to see how sure the plan is; it takes long, as ${slow}.`,
  );
  return 0;
}

export function bootstrapLines({ sentences }: Bootstrap): string[] {
  return [
    '',
    'How sure the records make this plan',
    ...sentences.flatMap((text) => wrap(text, WIDTH, '  ')),
  ];
}
