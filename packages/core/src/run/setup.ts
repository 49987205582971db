import { createRandom, type Random } from '@maintopt/numerics';
import type { Catalog } from '../application/catalog';
import type { Evaluator } from '../contracts/evaluator';
import type { PolicyModel } from '../contracts/policy';
import { InputError } from '../input/input-error';
import type { CheckedProblem } from '../problem/problem';
import type { Settings } from './options';

/** What one run works with. */
export interface Setup {
  readonly problem: CheckedProblem;
  readonly settings: Settings;
  readonly model: PolicyModel;
  readonly evaluator: Evaluator;
  /** Independent streams: a result is never judged on the numbers that selected it. */
  readonly random: Record<'solver' | 'search' | 'result' | 'selection' | 'pilot', Random>;
  seconds(): number;
}

export function setUp(catalog: Catalog, problem: CheckedProblem, settings: Settings): Setup {
  const started = performance.now();
  const model = problem.policy.prepare(problem.parameters, catalog.lifetimes);
  const root = createRandom(settings.seed);
  return {
    problem,
    settings,
    model,
    evaluator: chooseEvaluator(catalog, problem, settings, model),
    random: {
      solver: root.stream(0),
      search: root.stream(1),
      result: root.stream(2),
      selection: root.stream(3),
      pilot: root.stream(4),
    },
    seconds: () => (performance.now() - started) / 1000,
  };
}

/** The evaluator named; or else the first that fits, a noisy one if an effort is asked for. */
export function chooseEvaluator(
  catalog: Catalog,
  problem: CheckedProblem,
  { evaluator: id, replications, precision }: Settings,
  model: PolicyModel,
): Evaluator {
  const refusal = (evaluator: Evaluator) =>
    (replications ?? precision) !== undefined && !evaluator.noisy
      ? `it does not simulate, so it takes no ${precision ? 'precision' : 'replications'}`
      : evaluator.refuses?.(model, Object.values(problem.metrics));
  const fitting = catalog.evaluators.filter((evaluator) => refusal(evaluator) === undefined);
  const chosen = id === undefined ? fitting.at(0) : catalog.evaluator(id);
  if (chosen && fitting.includes(chosen)) return chosen;
  const others = fitting.map((evaluator) => evaluator.id).join(', ');
  const message = chosen
    ? `${chosen.id} cannot be used: ${refusal(chosen)}. Use ${others || 'another evaluator'}.`
    : 'No evaluator fits this problem. Load a plugin that has one.';
  throw new InputError([{ path: ['evaluator'], message }], 'options');
}
