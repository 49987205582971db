import { createRandom, type Random } from '@maintopt/numerics';
import type { Catalog } from '../application/catalog';
import type { PolicyModel } from '../contracts/policy';
import { checkProblem, recheckProblem } from '../problem/check-problem';
import type { CheckedProblem, Problem } from '../problem/problem';
import type { Settings } from './options';
import { chooseEvaluator } from './setup';
import { type Answer, fromShortlist } from './shortlist';

/** Many problems that differ from one in a few values, without the cost of a whole run for each. */
export class Series {
  private readonly first: { readonly stated: Problem; readonly checked: CheckedProblem };
  /** Whoever names a solver or a budget wants to see what it does. */
  private readonly mayCutShort: boolean;
  private readonly random: Random;

  constructor(
    private readonly catalog: Catalog,
    stated: Problem,
    private readonly settings: Settings,
  ) {
    this.first = { stated, checked: checkProblem(catalog, stated) };
    this.random = createRandom(settings.seed);
    const { solver, options, maxEvaluations } = settings;
    this.mayCutShort =
      solver === 'auto' && Object.keys(options).length === 0 && maxEvaluations === undefined;
  }

  /** As `Maintopt.check`, and quick for a copy that shares with the first what it does not change. */
  check(problem: Problem): CheckedProblem {
    return recheckProblem(this.catalog, problem, this.first);
  }

  prepare({ policy, parameters }: CheckedProblem): PolicyModel {
    return policy.prepare(parameters, this.catalog.sharedLifetimes);
  }

  /** What `solve` would find, if the policy's shortlist settles it. */
  shortcut(problem: CheckedProblem, model: PolicyModel): Answer | undefined {
    if (!this.mayCutShort || !model.shortlist) return undefined;
    const evaluator = chooseEvaluator(this.catalog, problem, this.settings, model);
    if (evaluator.noisy) return undefined;
    const estimator = evaluator.open(model, Object.values(problem.metrics), this.random);
    return fromShortlist(problem, model, estimator, this.settings.tolerance);
  }
}
