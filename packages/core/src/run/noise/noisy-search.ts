import type { Score } from '../../contracts/solver';
import type { Point } from '../../space/variables';
import { BudgetSpent, type Choice, CountedSearch } from '../counted-search';
import type { Setup } from '../setup';
import { finish, type Steps } from '../steps';
import { Caution } from './caution';
import { growTogether } from './grow';
import { Leaders } from './leaders';
import { Pace } from './pace';
import { Race } from './race';
import { simulated } from './reading';
import { SeenPlans } from './seen-plans';
import { Selection } from './selection';
import { stageSizes } from './stages';

/** Standard errors by which the search stays inside each constraint. */
const MARGIN = 2.5;
/** Random plans that show what a typical history takes. */
const PILOT_PLANS = 4;
/** What the selection and the final estimate keep of a time limit: a share, up to some seconds. */
const CLOSING_SHARE = 0.3;
const CLOSING_SECONDS = 4;

/** A search by simulation: plans are raced, and the winner is chosen on other random numbers. */
export class NoisySearch extends CountedSearch {
  private readonly pace: Pace;
  private readonly depth: number;
  private readonly caution: Caution;
  private readonly race: Race;
  private readonly leaders = new Leaders(this.space);
  private readonly seen = new SeenPlans();

  constructor(setup: Setup) {
    super(setup);
    const { model, space, scoring } = this;
    const points = setup.random.pilot.stream(-1);
    const plans = [
      setup.problem.plan ?? model.runToFailure,
      ...Array.from({ length: PILOT_PLANS }, () => model.toPlan(space.sample(points))),
    ];
    this.pace = new Pace(setup, plans, 'median');
    const sizes = stageSizes(setup, scoring.metrics, this.pace, plans);
    this.depth = sizes[sizes.length - 1];
    this.caution = new Caution(scoring, this.goal, MARGIN);
    this.race = new Race(sizes, scoring.metrics.length, this.caution);
    if (this.deadline !== undefined) this.deadline -= closingTime(setup, this.deadline);
  }

  override evaluate(point: Point, margins?: Float64Array): Score {
    this.spend();
    const plan = this.model.toPlan(point);
    const figures = this.seen.figuresOf(plan, () => this.judge(point, plan));
    const score = this.caution.score(figures, margins);
    this.records.consider(point, score, this.evaluations);
    this.leaders.consider(point, score);
    return score;
  }

  override *choose(): Steps<Choice> {
    const { setup, records, model, deadline = Infinity } = this;
    const leading = this.leaders.list.map(({ point }) => model.toPlan(point));
    const pace = new Pace(setup, leading, 'median');
    const { timeLimit = Infinity, tradeOff, tolerance } = setup.settings;
    const selection = new Selection(
      setup,
      this.space,
      pace,
      this.depth,
      (deadline + timeLimit) / 2,
    );
    const simplest = records.simplestWithin(tolerance);
    const entrants = [this.best, simplest, ...this.leaders.list].map(({ point }) => point);
    const choice = (yield* selection.among([...entrants, ...this.baselinePoints()])) ?? {
      chosen: simplest,
      best: this.best,
    };
    const byActions = tradeOff ? yield* selection.rescored(records.byActions()) : undefined;
    return { ...choice, byActions, warnings: [...this.pace.warnings, ...pace.warnings] };
  }

  private judge(point: Point, plan: unknown) {
    const estimate = simulated(this.estimator.ofPlan(plan));
    // The first plan is always judged in full, so that there is a best.
    const first = this.evaluations === 1;
    const growTo = (size: number) => {
      finish(growTogether([estimate], size, this.pace, () => !first && this.late));
      if (estimate.sample.size < size) throw new BudgetSpent();
    };
    const simpler = first || this.space.complexity(point) < this.space.complexity(this.best.point);
    return this.race.run(estimate, growTo, simpler);
  }
}

/** An effort that the user has named may need the whole share. */
function closingTime({ settings }: Setup, timeLimit: number): number {
  const named = (settings.replications ?? settings.precision) !== undefined;
  return Math.min(CLOSING_SHARE * timeLimit, named ? Infinity : CLOSING_SECONDS);
}
