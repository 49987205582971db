import type { Catalog } from '../application/catalog';
import type { Metrics } from '../contracts/metric';
import type { Policy } from '../contracts/policy';
import { checkSize } from '../input/check-size';
import { InputError } from '../input/input-error';
import { parseInput } from '../input/parse-input';
import { goalOf } from './goal';
import { type CheckedProblem, envelopeSchema, type Problem } from './problem';

/** The one place where a problem is checked. Throws an InputError. */
export function checkProblem(catalog: Catalog, problem: unknown): CheckedProblem {
  checkSize(problem);
  const stated = parseInput(envelopeSchema, problem);
  const policy = catalog.policy(stated.policy);
  const parameters = parseInput(catalog.parametersOf(policy), stated.parameters, ['parameters']);
  const metrics = metricsOf(policy, parameters);
  return {
    policy,
    units: stated.units ?? {},
    parameters,
    metrics,
    goal: goalOf(metrics, stated.objective ?? undefined, stated.constraints ?? undefined),
    plan: checkPlan(policy, parameters, stated.plan),
  };
}

/**
 * `checkProblem` for a changed copy of a checked problem, whose size the caller answers for. What the
 * two share is not checked again, and the parameters' schema runs compiled.
 */
export function recheckProblem(
  catalog: Catalog,
  problem: Problem,
  { stated, checked }: { readonly stated: Problem; readonly checked: CheckedProblem },
): CheckedProblem {
  for (const key in problem) {
    const shared = problem[key as keyof Problem] === stated[key as keyof Problem];
    if (!shared && key !== 'parameters' && key !== 'plan') return checkProblem(catalog, problem);
  }
  const { policy, units, metrics, goal } = checked;
  const { success, data: parameters } = catalog.parametersOf(policy).safeParse(problem.parameters);
  if (!success || metricsOf(policy, parameters) !== metrics) return checkProblem(catalog, problem);
  const same = problem.plan === stated.plan && !policy.checkPlan;
  const plan = same ? checked.plan : checkPlan(policy, parameters, problem.plan);
  return { policy, units, parameters, metrics, goal, plan };
}

export function metricsOf(policy: Policy, parameters: unknown): Metrics {
  return typeof policy.metrics === 'function' ? policy.metrics(parameters) : policy.metrics;
}

function checkPlan(policy: Policy, parameters: unknown, stated: unknown): unknown {
  if (stated == null) return undefined;
  const plan = parseInput(policy.plan, stated, ['plan']);
  const issues = policy.checkPlan?.(plan, parameters) ?? [];
  if (issues.length === 0) return plan;
  throw new InputError(issues.map(({ path, message }) => ({ path: ['plan', ...path], message })));
}
