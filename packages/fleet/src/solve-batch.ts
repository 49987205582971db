import {
  type Answer,
  type CheckedProblem,
  InputError,
  PluginError,
  type PolicyModel,
  type Status,
} from '@maintopt/core';
import type { TaskContext } from '@maintopt/execution';
import { SourceError } from '@maintopt/files';
import { averageRates, longRunRates, type Measures } from './measures';
import { type Agenda, agendaOf } from './next-action';
import { type AssetKey, problemOf, type Study } from './study';

export interface SolveBatch {
  readonly kind: 'solve';
  readonly study: Study;
  readonly measures: Measures;
  readonly assets: readonly AssetKey[];
}

export interface SolvedBatch {
  /** In the order of the assets; fewer than they, if cancelled. */
  readonly solutions: readonly Solution[];
  readonly seconds: number;
}

/** What `solve` finds for an asset, whatever its age. */
export interface Solved extends Agenda {
  readonly status: Status;
  /** Its warnings and notes. */
  readonly message: string;
  readonly warned: boolean;
  readonly plan: unknown;
  readonly metrics: Readonly<Record<string, number>>;
  /** Of the cost, if simulated. */
  readonly standardError?: number;
  /** The cost under other plans. */
  readonly runToFailure?: number;
  readonly current?: number;
  readonly horizon?: number;
  readonly discountRate?: number;
  /** The forecast's amounts for each unit of time, on average. */
  readonly rates: readonly number[];
}

export interface Unsolved {
  readonly status: 'unreadable' | 'refused' | 'failed';
  readonly message: string;
}

export type Solution = Solved | Unsolved;

export const isSolved = (solution: Solution): solution is Solved => 'plan' in solution;

/** Whether an asset has a plan to follow, and so counts in the totals and the forecast. */
export const isPlanned = (solution: Solution): solution is Solved =>
  isSolved(solution) && solution.status !== 'infeasible';

export async function solveBatch(batch: SolveBatch, context: TaskContext): Promise<SolvedBatch> {
  const started = performance.now();
  const { study, measures, assets } = batch;
  const { app, signal } = context;
  const series = app.series(study.problem, study.options);
  const solutions: Solution[] = [];
  for (const key of assets) {
    try {
      const stated = problemOf(study, key);
      const problem = series.check(stated);
      const model = series.prepare(problem);
      const answer =
        series.shortcut(problem, model) ?? (await app.solve(stated, { ...study.options, signal }));
      if (answer.status === 'cancelled') break;
      solutions.push(solutionOf(answer, problem, model, measures));
    } catch (error) {
      solutions.push(unsolved(error));
    }
  }
  return { solutions, seconds: (performance.now() - started) / 1000 };
}

function solutionOf(
  result: Answer,
  problem: CheckedProblem,
  model: PolicyModel,
  { cost, sources }: Measures,
): Solution {
  const { status, plan, metrics, baselines, warnings } = result;
  const course = model.course?.(plan);
  const rates = course
    ? longRunRates(course)
    : averageRates(sources ?? [], problem, metrics, model.horizon);
  const finite = rates.every(Number.isFinite) && (!cost || Number.isFinite(metrics[cost]));
  if (!finite && status !== 'infeasible') {
    return { status: 'failed', message: 'The best plan has a cost or a rate that is not finite.' };
  }
  const misses = status === 'infeasible' ? missesOf(result) : [];
  const { steps, replaceAt } = agendaOf(model, plan, course);
  return {
    status,
    message: [...misses, ...warnings, ...result.notes].join(' '),
    warned: warnings.length > 0,
    plan,
    metrics,
    standardError: cost ? result.standardErrors?.[cost] : undefined,
    runToFailure: cost ? baselines.runToFailure.metrics[cost] : undefined,
    current: cost ? baselines.current?.metrics[cost] : undefined,
    horizon: model.horizon,
    discountRate: model.discountRate,
    rates,
    steps,
    replaceAt,
  };
}

function missesOf({ constraints = [] }: Answer): string[] {
  return constraints
    .filter(({ miss }) => miss > 0)
    .map(({ metric, bound, limit }) => {
      const rule = `${metric} at ${bound === 'min' ? 'least' : 'most'} ${limit}`;
      return `No plan found has ${rule}: this is the nearest miss.`;
    });
}

function unsolved(error: unknown): Unsolved {
  const input = error instanceof InputError && !(error instanceof PluginError);
  const refused = input || error instanceof SourceError;
  return { status: refused ? 'refused' : 'failed', message: messageOf(error) };
}

export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replaceAll('\n', ' ');
