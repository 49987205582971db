import type { Catalog } from '../application/catalog';
import type { Metrics } from '../contracts/metric';
import type { Policy } from '../contracts/policy';
import { checkSize } from '../input/check-size';
import { InputError } from '../input/input-error';
import { parseInput } from '../input/parse-input';
import { goalOf } from './goal';
import { type CheckedProblem, envelopeSchema } from './problem';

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
    plan: stated.plan == null ? undefined : checkPlan(policy, parameters, stated.plan),
  };
}

export function metricsOf(policy: Policy, parameters: unknown): Metrics {
  return typeof policy.metrics === 'function' ? policy.metrics(parameters) : policy.metrics;
}

function checkPlan(policy: Policy, parameters: unknown, stated: unknown): unknown {
  const plan = parseInput(policy.plan, stated, ['plan']);
  const issues = policy.checkPlan?.(plan, parameters) ?? [];
  if (issues.length === 0) return plan;
  throw new InputError(issues.map(({ path, message }) => ({ path: ['plan', ...path], message })));
}
