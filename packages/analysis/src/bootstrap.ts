import type { Metric, Problem, Result } from '@maintopt/core';
import { type Executor, runAll, type TaskJob } from '@maintopt/execution';
import { keptOf } from './appraise-point';
import { bootstrapSentences, bootstrapWarnings } from './bootstrap-wording';
import type { StudyControls } from './controls';
import { mishapOf } from './point-solver';
import { pack, type RecordSource, type ResampleInput, type ResampleOutput } from './resample-job';
import type { KeptPlan } from './study';
import { Tally } from './tally';
import type { Bootstrap, Range } from './uncertainty';

/** Every job carries the records, so fewer jobs are in flight where those are many. */
const ROWS_IN_FLIGHT = 2_000_000;
const NO_FIT = 'The resampled records have no fit.';

export interface Recommendation {
  /** With the fitted lifetimes in place. */
  readonly problem: Problem;
  readonly result: Result;
  readonly objective: Metric;
  readonly sources: readonly RecordSource[];
}

export const rowsIn = (sources: readonly RecordSource[]): number =>
  sources.reduce((rows, { records }) => rows + records.count.length, 0);

/**
 * Draws the units again, fits them and solves the problem, many times over. Resample n depends on
 * the seed and n alone. The executor must know the task `resample`.
 */
export async function runBootstrap(
  recommendation: Recommendation,
  requested: number,
  { executor, options = {}, timeout, signal, onProgress }: Omit<StudyControls, 'maxPoints'>,
): Promise<Bootstrap> {
  const { problem, result, sources, objective } = recommendation;
  const shared = {
    problem: { ...problem, plan: result.plan as object },
    options: { ...options, tradeOff: false },
    sources: sources.map((source) => ({ ...source, records: pack(source.records) })),
  };
  const items = Array.from({ length: requested }, (_, index) => {
    const input: ResampleInput = { ...shared, index };
    const job: TaskJob<ResampleOutput> = { kind: 'task', name: 'resample', input, timeout };
    return { job };
  });
  const capacity = Math.min(executor.capacity, Math.ceil(ROWS_IN_FLIGHT / rowsIn(sources)));
  const sparing: Executor = {
    capacity,
    machines: executor.machines,
    run: (job, controls) => executor.run(job, controls),
    close: () => executor.close(),
  };

  const [failures, doubts] = [new Tally(), new Tally()];
  const solved: Solved[] = [];
  let [done, infeasible] = [0, 0];
  for await (const [, outcome] of runAll(sparing, items, { ordered: true, signal })) {
    const found = outcome.type === 'done' ? outcome.result : undefined;
    if (outcome.type === 'cancelled' || found?.status === 'cancelled') continue;
    onProgress?.({ done: ++done, total: requested });
    found?.warnings.forEach((warning) => doubts.add(warning));
    if (!found?.baselines.current) failures.add(found === null ? NO_FIT : mishapOf(outcome));
    else if (found.status === 'infeasible') infeasible++;
    else {
      const best = found.metrics[found.objective.metric];
      solved.push({ best, kept: keptOf(found, found.baselines.current) });
    }
  }

  const facts = {
    status: done < requested ? ('cancelled' as const) : ('done' as const),
    requested,
    failures: failures.counted,
    infeasible,
    ...figuresOf(solved),
  };
  return {
    ...facts,
    sentences: bootstrapSentences(facts, objective, result),
    warnings: [...bootstrapWarnings(facts), ...doubts.sentences(done, 'resamples')],
  };
}

interface Solved {
  readonly best: number;
  readonly kept: KeptPlan;
}

function figuresOf(solved: readonly Solved[]) {
  const samples = solved.map(({ best, kept }) => ({ best, recommended: kept.objective as number }));
  const lowest = (read: (kept: KeptPlan) => number | undefined) =>
    rangeOf(
      solved.flatMap(({ kept }) => read(kept) ?? []),
      0,
      0.95,
    );
  return {
    broken: solved.filter(({ kept }) => kept.status !== 'feasible').length,
    best: rangeOf(
      samples.map(({ best }) => best),
      0.025,
      0.975,
    ),
    recommended: rangeOf(
      samples.map(({ recommended }) => recommended),
      0.025,
      0.975,
    ),
    regret: lowest(({ regret }) => regret),
    regretShare: lowest(({ regretShare }) => regretShare),
    samples,
  };
}

function rangeOf(values: readonly number[], from: number, to: number): Range | undefined {
  if (values.length < 2) return undefined;
  const sorted = Float64Array.from(values).sort();
  // The k-th of n values has, on average, a share k / (n + 1) of the distribution below it.
  const at = (share: number) => {
    const rank = Math.min(sorted.length - 1, Math.max(0, share * (sorted.length + 1) - 1));
    const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
    return below === above ? below : below + (rank % 1) * (above - below);
  };
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { mean, median: at(0.5), interval: [at(from), at(to)] };
}
