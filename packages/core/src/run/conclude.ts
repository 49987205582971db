import { filter, map, type Observable } from 'rxjs';
import { FORMAT_VERSION } from '../problem/problem';
import { appraise } from './appraise';
import { inSlices } from './from-steps';
import type { Appraisal, Baseline, ConstraintReport, Result, RunEvent } from './result';
import { Scoring } from './scoring';
import type { Setup } from './setup';
import type { Steps } from './steps';

/** How a run came by its plan. */
export type Finding = Pick<
  Result,
  | 'plan'
  | 'solver'
  | 'picked'
  | 'status'
  | 'evaluations'
  | 'notes'
  | 'warnings'
  | 'tradeOff'
  | 'trace'
>;

/** The last event of a run: the plan's figures, and what they are worth. */
export function conclude(setup: Setup, finding: Finding): Observable<RunEvent> {
  return inSlices(() => resultOf(setup, finding)).pipe(
    filter((slice) => slice.done),
    map(({ result }) => ({ type: 'result', result })),
  );
}

function* resultOf(setup: Setup, finding: Finding): Steps<Result> {
  const { problem, model, settings } = setup;
  const own = yield* appraise(setup, finding.plan);
  const runToFailure = yield* baseline(setup, model.runToFailure, own);
  const compared = finding.solver !== null && problem.plan !== undefined;
  const current = compared ? yield* baseline(setup, problem.plan, own) : undefined;
  const constraints = constraintReports(setup, own);
  const missed = constraints.some(({ miss }) => miss > 0);
  return {
    formatVersion: FORMAT_VERSION,
    policy: problem.policy.id,
    solver: finding.solver,
    ...(finding.picked && { picked: finding.picked }),
    evaluator: setup.evaluator.id,
    seed: settings.seed,
    status: settings.signal?.aborted ? 'cancelled' : missed ? 'infeasible' : finding.status,
    ...own,
    evaluations: finding.evaluations,
    seconds: setup.seconds(),
    units: problem.units,
    objective: problem.goal.objective,
    constraints,
    baselines: { runToFailure, ...(current && { current }) },
    instructions: model.describe?.(finding.plan) ?? [],
    notes: finding.notes,
    warnings: [...finding.warnings, ...unseenWarnings(setup, own)],
    ...(finding.tradeOff && { tradeOff: finding.tradeOff }),
    trace: finding.trace,
  };
}

function* baseline(setup: Setup, plan: unknown, own: Appraisal): Steps<Baseline> {
  const other = yield* appraise(setup, plan);
  const { metric, direction } = setup.problem.goal.objective;
  const [before, after] = [other.metrics[metric], own.metrics[metric]];
  const gain = direction === 'minimize' ? before - after : after - before;
  const saving = before === after ? 0 : gain / Math.abs(before);
  return {
    ...other,
    saving: Number.isFinite(saving) ? saving : null,
    feasible: constraintReports(setup, other).every(({ miss }) => miss === 0),
  };
}

function constraintReports({ problem }: Setup, { metrics }: Appraisal): ConstraintReport[] {
  const scoring = new Scoring(problem);
  return problem.goal.constraints.map((constraint, index) => {
    const value = metrics[constraint.metric];
    const met = scoring.margin(index, value) >= 0;
    return { ...constraint, value, miss: met ? 0 : Math.abs(value - constraint.limit) };
  });
}

/** A simulated ratio is infinite only because its denominator's event was too rare to be seen. */
function unseenWarnings({ problem }: Setup, { metrics, replications }: Appraisal): string[] {
  if (replications === undefined) return [];
  return Object.keys(metrics)
    .filter((name) => metrics[name] === Infinity)
    .map(
      (name) =>
        `${problem.metrics[name].label} is too large to estimate from ${replications} histories.`,
    );
}
