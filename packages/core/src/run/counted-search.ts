import type { Random } from '@maintopt/numerics';
import type { Estimator } from '../contracts/evaluator';
import type { PolicyModel } from '../contracts/policy';
import type { Candidate, Score, Search } from '../contracts/solver';
import type { Goal } from '../problem/goal';
import { DecisionSpace } from '../space/decision-space';
import type { Point } from '../space/variables';
import { Records } from './records';
import type { RunnerUp } from './result';
import { Scoring } from './scoring';
import type { Setup } from './setup';
import type { Steps } from './steps';

/** Thrown through the solver when the run may evaluate no more. */
export class BudgetSpent extends Error {}

export interface Choice {
  /** The simplest point within the tolerance of the best. */
  readonly chosen: Candidate;
  readonly best: Candidate;
  /** The best point for each number of actions, if asked for. */
  readonly byActions?: ReadonlyMap<number, Candidate>;
  readonly runnersUp?: readonly RunnerUp[];
  readonly warnings?: readonly string[];
}

/** The only way from a solver to the model: it counts, enforces the budgets and keeps the best. */
export class CountedSearch implements Search {
  readonly space: DecisionSpace;
  readonly goal: Goal;
  readonly noisy: boolean;
  readonly policy: string;
  readonly model: PolicyModel;
  readonly random: Random;
  readonly maxEvaluations: number;
  readonly tolerance: number;
  readonly records: Records;
  readonly gradient: Search['gradient'];
  evaluations = 0;
  /** The second of the run at which the search must end. */
  deadline: number | undefined;
  protected readonly scoring: Scoring;
  protected readonly estimator: Estimator;

  constructor(protected readonly setup: Setup) {
    const { problem, model, evaluator, settings, random } = setup;
    this.space = new DecisionSpace(model.space);
    this.goal = problem.goal;
    this.noisy = evaluator.noisy;
    this.policy = problem.policy.id;
    this.model = model;
    this.random = random.solver;
    this.maxEvaluations = settings.maxEvaluations ?? Infinity;
    this.tolerance = settings.tradeOff ? Infinity : settings.tolerance;
    this.deadline = settings.timeLimit;
    this.records = new Records(this.space);
    this.scoring = new Scoring(problem);
    this.estimator = evaluator.open(model, this.scoring.metrics, random.search);
    this.gradient = this.estimator.gradient && this.countedGradient.bind(this);
  }

  get best(): Candidate {
    return this.records.best;
  }

  /** Doing nothing and the user's own plan are candidates, whatever the solver. */
  evaluateBaselines(): void {
    for (const point of this.baselinePoints()) this.evaluate(point);
    if (this.evaluations === 0) this.evaluate(this.space.sample(this.random));
  }

  /** A solver may push an age so far out that it means never, and not try never itself. */
  evaluateNevers(): void {
    for (const variable of this.space.variables) {
      const { point } = this.records.simplestWithin(this.setup.settings.tolerance);
      if (!('never' in variable) || !variable.never || point[variable.name] === Infinity) continue;
      if (this.evaluations >= this.maxEvaluations) return;
      this.evaluate({ ...point, [variable.name]: Infinity });
    }
  }

  evaluate(point: Point, margins?: Float64Array): Score {
    this.spend();
    const score = this.scoring.score(this.estimator.ofPoint(point), margins);
    this.records.consider(point, score, this.evaluations);
    return score;
  }

  /** What the search comes to, once the solver has ended. */
  *choose(): Steps<Choice> {
    yield;
    const { tolerance, tradeOff } = this.setup.settings;
    return {
      chosen: this.records.simplestWithin(tolerance),
      best: this.best,
      byActions: tradeOff ? this.records.byActions() : undefined,
    };
  }

  private countedGradient(point: Point, slopes: Point, constraint = -1): void {
    this.spend();
    this.estimator.gradient?.(point, constraint + 1, slopes);
    const factor = this.scoring.factors[constraint + 1];
    if (factor === 1) return;
    for (const [name, slope] of Object.entries(slopes)) {
      if (typeof slope === 'number') slopes[name] = factor * slope;
      else slope.times.forEach((each, index) => (slope.times[index] = factor * each));
    }
  }

  protected baselinePoints(): Point[] {
    return [this.model.runToFailure, this.setup.problem.plan].flatMap((plan) => {
      const point = plan === undefined ? undefined : this.model.toPoint(plan);
      return point && this.space.contains(point) ? [point] : [];
    });
  }

  protected get late(): boolean {
    return this.deadline !== undefined && this.setup.seconds() >= this.deadline;
  }

  protected spend(): void {
    if (this.evaluations >= this.maxEvaluations || (this.late && this.evaluations > 0)) {
      throw new BudgetSpent();
    }
    this.evaluations++;
  }
}
