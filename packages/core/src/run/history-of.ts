import type { Catalog } from '../application/catalog';
import type { History } from '../contracts/history';
import { InputError } from '../input/input-error';
import { type CheckedProblem, FORMAT_VERSION, type Units } from '../problem/problem';
import { requirePlan } from './evaluate-plan';
import type { Settings } from './options';
import { setUp } from './setup';

export interface HistoryResult<Plan = unknown> extends History {
  readonly formatVersion: number;
  readonly policy: string;
  readonly seed: number;
  readonly units: Units;
  readonly plan: Plan;
}

/** The first of the histories that `evaluate` simulates with this seed. */
export function historyOf(
  catalog: Catalog,
  problem: CheckedProblem,
  settings: Settings,
): HistoryResult {
  const { policy, units } = problem;
  const plan = requirePlan(problem);
  const { model, random } = setUp(catalog, problem, settings);
  const history = model.history?.(plan, random.result.stream(0));
  if (!history) {
    const message = `${policy.id} keeps no history. Use "evaluate" for its figures.`;
    throw new InputError([{ path: ['policy'], message }]);
  }
  const { seed } = settings;
  return { formatVersion: FORMAT_VERSION, policy: policy.id, seed, units, plan, ...history };
}
