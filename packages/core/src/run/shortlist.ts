import type { Estimate, Estimator } from '../contracts/evaluator';
import type { PolicyModel } from '../contracts/policy';
import { type Candidate, isBetter } from '../contracts/solver';
import type { CheckedProblem } from '../problem/problem';
import { DecisionSpace } from '../space/decision-space';
import { TIE } from './options';
import { isWithin } from './records';
import type { Result } from './result';
import { Scoring } from './scoring';

type Figures = Pick<Result, 'metrics'>;

/** The part of a result that can be had without a run. */
export interface Answer extends Pick<
  Result,
  'status' | 'plan' | 'metrics' | 'standardErrors' | 'notes' | 'warnings'
> {
  readonly constraints?: Result['constraints'];
  readonly baselines: { readonly runToFailure: Figures; readonly current?: Figures };
}

/**
 * The best of a policy's shortlist, by an estimator of all the problem's metrics. It is undefined
 * wherever a run would have more to say: no feasible plan, or a simpler one within a wide tolerance.
 */
export function fromShortlist(
  problem: CheckedProblem,
  model: PolicyModel,
  estimator: Estimator,
  tolerance: number,
): Answer | undefined {
  const { goal } = problem;
  const sure = model.shortlist?.(goal);
  const points = sure ?? model.shortlist?.({ ...goal, constraints: [] });
  if (!points?.length) return undefined;

  const names = Object.keys(problem.metrics);
  const figuresOf = (estimate: Estimate): Figures => {
    const metrics: Record<string, number> = {};
    for (let at = 0; at < names.length; at++) metrics[names[at]] = estimate.value(at);
    return { metrics };
  };
  const scoring = new Scoring(problem);
  const candidates = points.map((point) => {
    const { metrics } = figuresOf(estimator.ofPoint(point));
    const value = (at: number) => metrics[(at ? goal.constraints[at - 1] : goal.objective).metric];
    const { objective, violation } = scoring.score({ value });
    return { objective, violation, point, metrics };
  });
  const best = candidates.reduce((leader, each) => (isBetter(each, leader) ? each : leader));
  // The best of all plans is also the best under any constraints that it meets.
  const binds = !sure && candidates.some(({ objective }) => objective < best.objective);
  if (binds || best.violation > 0) return undefined;

  const tied = candidates.filter((each) => isWithin(tolerance, each, best));
  const chosen = tied.length > 1 ? simplest(tied, model) : best;
  if (!isWithin(TIE, chosen, best) || Object.values(chosen.metrics).some(Number.isNaN)) {
    return undefined;
  }
  const plan = model.toPlan(chosen.point);
  return {
    status: 'converged',
    plan,
    metrics: chosen.metrics,
    baselines: {
      runToFailure: figuresOf(estimator.ofPlan(model.runToFailure)),
      current: problem.plan === undefined ? undefined : figuresOf(estimator.ofPlan(problem.plan)),
    },
    notes: model.explain?.(plan, goal) ?? [],
    warnings: [],
  };
}

function simplest<Each extends Candidate>(candidates: Each[], model: PolicyModel): Each {
  const space = new DecisionSpace(model.space);
  const complexity = ({ point }: Each) => space.complexity(point);
  return candidates.sort((a, b) => complexity(a) - complexity(b) || a.objective - b.objective)[0];
}
