import type { Observable } from 'rxjs';
import type { Catalog } from '../application/catalog';
import { InputError } from '../input/input-error';
import type { CheckedProblem } from '../problem/problem';
import { conclude } from './conclude';
import type { Settings } from './options';
import type { RunEvent } from './result';
import { setUp } from './setup';

/** A run without a search: the result for the problem's own plan. */
export function evaluatePlan(
  catalog: Catalog,
  problem: CheckedProblem,
  settings: Settings,
): Observable<RunEvent> {
  const plan = requirePlan(problem);
  return conclude(setUp(catalog, problem, settings), function* () {
    yield;
    return {
      plan,
      solver: null,
      status: 'converged',
      evaluations: 1,
      notes: [],
      warnings: [],
      trace: [],
    };
  });
}

export function requirePlan({ plan, policy }: CheckedProblem): unknown {
  if (plan !== undefined) return plan;
  const message = `There is no plan. Add one, of the form ${JSON.stringify(policy.example.plan)}.`;
  throw new InputError([{ path: ['plan'], message }]);
}
