import { filter, map, type Observable } from 'rxjs';
import { FORMAT_VERSION } from '../problem/problem';
import { appraise } from './appraise';
import { constraintReports, doubts, isMissed } from './constraint-reports';
import { inSlices } from './from-steps';
import { appraiseBySimulation } from './noise/final-estimate';
import type { Appraisal, Baseline, Result, RunEvent } from './result';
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
  | 'runnersUp'
  | 'tradeOff'
  | 'trace'
>;

/** The last event of a run: the plan's figures, and what they are worth. */
export function conclude(setup: Setup, find: () => Steps<Finding>): Observable<RunEvent> {
  return inSlices(() => resultOf(setup, find)).pipe(
    filter((slice) => slice.done),
    map(({ result }) => ({ type: 'result', result })),
  );
}

function* resultOf(setup: Setup, find: () => Steps<Finding>): Steps<Result> {
  const { problem, model, settings } = setup;
  const finding = yield* find();
  const compared = finding.solver !== null && problem.plan !== undefined;
  const plans = [finding.plan, model.runToFailure, ...(compared ? [problem.plan] : [])];
  const { appraisals, savingSpreads, warnings } = setup.evaluator.noisy
    ? yield* appraiseBySimulation(setup, plans)
    : yield* appraise(setup, plans);
  const [own, ...others] = appraisals;
  const [runToFailure, current] = others.map((other, index) =>
    baseline(setup, other, own, savingSpreads?.[index]),
  );
  const constraints = constraintReports(setup, own);
  const missed = constraints.some(isMissed);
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
    warnings: [...new Set([...finding.warnings, ...warnings, ...doubts(setup, own, constraints)])],
    ...(finding.runnersUp && { runnersUp: finding.runnersUp }),
    ...(finding.tradeOff && { tradeOff: finding.tradeOff }),
    trace: finding.trace,
  };
}

function baseline(setup: Setup, other: Appraisal, own: Appraisal, spread?: number): Baseline {
  const { metric, direction } = setup.problem.goal.objective;
  const [before, after] = [other.metrics[metric], own.metrics[metric]];
  const gain = direction === 'minimize' ? before - after : after - before;
  const saving = before === after ? 0 : gain / Math.abs(before);
  const bounded = spread !== undefined && Number.isFinite(saving + spread);
  return {
    ...other,
    saving: Number.isFinite(saving) ? saving : null,
    ...(bounded && { savingInterval: [saving - spread, saving + spread] }),
    feasible: !constraintReports(setup, other).some(isMissed),
  };
}
