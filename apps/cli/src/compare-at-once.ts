import { type Job, resultOf, runAll } from '@maintopt/execution';
import type { Comparison, Maintopt, Problem, SolveOptions } from 'maintopt';
import type { ExecutionFlags } from './execution-flags';
import { openExecutor } from './open-executor';
import { runsBar } from './show/runs-bar';

/** As `app.compare`, with the variants on an executor. Nothing, if interrupted before any began. */
export async function compareAtOnce(
  app: Maintopt,
  stated: Problem,
  { signal, ...options }: SolveOptions,
  flags: ExecutionFlags,
): Promise<Comparison | undefined> {
  const items = app.variants(stated).map(({ name, problem }) => {
    const job: Job = { kind: 'solve', problem, options };
    return { name, job };
  });
  const variants: Comparison['variants'][number][] = [];
  const executor = await openExecutor(flags, app, items.length);
  const hide = runsBar(items.length, () => variants.length);
  try {
    for await (const [{ name }, outcome] of runAll(executor, items, { ordered: true, signal })) {
      if (outcome.type === 'cancelled') continue;
      const result = resultOf(outcome);
      const run = variants.push({ name, result });
      for (const message of result.warnings) app.events.emit('warning', { run, message });
    }
  } finally {
    hide();
    await executor.close();
  }
  const first = variants.at(0)?.result;
  return first && { formatVersion: first.formatVersion, policy: stated.policy, variants };
}
