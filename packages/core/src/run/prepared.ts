import type { Observable } from 'rxjs';
import type { Catalog } from '../application/catalog';
import type { Estimator } from '../contracts/evaluator';
import type { History } from '../contracts/history';
import type { Outcome } from '../contracts/metric';
import type { PolicyModel } from '../contracts/policy';
import type { CheckedProblem } from '../problem/problem';
import { Pace } from './noise/pace';
import type { Settings } from './options';
import type { RunEvent } from './result';
import { runLoop } from './run-loop';
import { setUp } from './setup';

/** A problem ready for many evaluations outside a run, on the random numbers of a run's result. */
export interface Prepared {
  readonly problem: CheckedProblem;
  readonly model: PolicyModel;
  /** Of all the problem's metrics, in their order. */
  readonly estimator: Estimator;
  /** The amounts of a plan's nth history, valid until the next call. */
  readonly outcome: (plan: unknown, nth: number) => Outcome;
  /** The first history, if the policy keeps one. */
  readonly history: (plan: unknown) => History | undefined;
  /** How many histories make about a second of work, reckoned so that a seed fixes it. */
  readonly historiesASecond: (plan: unknown) => number;
  /** A search for the best plan of each number of actions, of which the event bus hears nothing. */
  readonly searchTradeOff: (timeLimit: number) => Observable<RunEvent>;
}

export function prepared(catalog: Catalog, problem: CheckedProblem, settings: Settings): Prepared {
  const setup = setUp(catalog, problem, settings);
  const { model, evaluator, random } = setup;
  // The pace is that of simulation, even where the figures come from formulas.
  const noisy = [evaluator, ...catalog.evaluators].find((each) => each.noisy) ?? evaluator;
  return {
    problem,
    model,
    estimator: evaluator.open(model, Object.values(problem.metrics), random.result),
    outcome: (plan, nth) => model.simulate(plan, random.result.stream(nth)),
    history: (plan) => model.history?.(plan, random.result.stream(0)),
    historiesASecond: (plan) =>
      new Pace({ ...setup, evaluator: noisy }, [plan], 'slowest').historiesIn(1),
    searchTradeOff: (timeLimit) =>
      runLoop(catalog, problem, { ...settings, tradeOff: true, timeLimit }),
  };
}
