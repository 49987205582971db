import type { Catalog } from '../application/catalog';
import type { PolicyModel } from '../contracts/policy';
import { checkProblem, recheckProblem } from '../problem/check-problem';
import type { CheckedProblem, Problem } from '../problem/problem';
import { resultOf } from './conclude';
import { CountedSearch } from './counted-search';
import type { Settings } from './options';
import type { Result } from './result';
import { RunState } from './run-state';
import { setUp } from './setup';
import { finish } from './steps';

/** Many problems that differ from one in a few values, without the cost of a whole run for each. */
export class Series {
  private readonly first: { readonly stated: Problem; readonly checked: CheckedProblem };
  /** Whoever names a solver or a budget wants to see what it does. */
  private readonly mayCutShort: boolean;

  constructor(
    private readonly catalog: Catalog,
    stated: Problem,
    private readonly settings: Settings,
  ) {
    this.first = { stated, checked: checkProblem(catalog, stated) };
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
  shortcut(problem: CheckedProblem, model: PolicyModel): Result | undefined {
    if (!this.mayCutShort || !model.shortlist) return undefined;
    const { goal } = problem;
    // The best of all plans is also the best under any constraints that it meets.
    const exact = model.shortlist(goal);
    const points = exact ?? model.shortlist({ ...goal, constraints: [] });
    if (!points?.length) return undefined;
    const setup = setUp(this.catalog, problem, this.settings, model);
    if (setup.evaluator.noisy) return undefined;
    const search = new CountedSearch(setup);
    const scores = points.map((point) => search.evaluate(point));
    const { best } = search;
    const binds = !exact && scores.some(({ objective }) => objective < best.objective);
    if (binds || best.violation > 0) return undefined;
    const run = new RunState(setup, search, this.settings.solver);
    run.stop('converged');
    return finish(resultOf(setup, () => run.finding()));
  }
}
