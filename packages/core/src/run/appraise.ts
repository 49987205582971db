import type { Estimate } from '../contracts/evaluator';
import type { Appraisal } from './result';
import type { Setup } from './setup';
import type { Steps } from './steps';

/** The figures of a run's plan, and then those of its baselines. */
export interface Appraisals {
  readonly appraisals: readonly Appraisal[];
  /** If simulated: half the width of the 95 % interval of the saving over each baseline. */
  readonly savingSpreads?: readonly number[];
  readonly warnings: readonly string[];
}

/** All the metrics of each plan, by an evaluator without noise. */
export function* appraise(setup: Setup, plans: readonly unknown[]): Steps<Appraisals> {
  const { problem, model, evaluator, random } = setup;
  const estimator = evaluator.open(model, Object.values(problem.metrics), random.result);
  const appraisals: Appraisal[] = [];
  for (const plan of plans) {
    appraisals.push({ plan, metrics: metricsOf(setup, plan, estimator.ofPlan(plan)) });
    yield;
  }
  return { appraisals, warnings: [] };
}

/** The values of an estimate of all the problem's metrics. NaN is a fault of the policy. */
export function metricsOf(setup: Setup, plan: unknown, estimate: Estimate): Appraisal['metrics'] {
  return byName(setup, (index, name) => {
    const value = estimate.value(index);
    if (!Number.isNaN(value)) return value;
    throw new Error(
      `The policy ${setup.problem.policy.id} gives no number for ${name} under ${JSON.stringify(plan)}.`,
    );
  });
}

export function byName<T>({ problem }: Setup, read: (index: number, name: string) => T) {
  const names = Object.keys(problem.metrics);
  return Object.fromEntries(names.map((name, index) => [name, read(index, name)]));
}
