import type {
  ChartData,
  Course,
  DatedStep,
  Goal,
  Instruction,
  Point,
  PolicyModel,
  RealVariable,
  SpaceDefinition,
} from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { chartData } from './chart-data';
import { cheapestInterval } from './cheapest-interval';
import { courseOf, stepsOf } from './course';
import type { Cycle } from './cycle';
import { Exact } from './exact';
import type { Asset } from './parameters';
import { describe, emptySchedule, type Plan, toPlan, toSchedule } from './plan';
import { simulate } from './process';
import { joinPhases, type Schedule } from './schedule';
import { spaceOf } from './space';
import { checkInterval, type Span, spanOf } from './span';

/** The policy applied to one asset. A point holds those keys of a schedule that are left open. */
export class FixedVisitsModel implements PolicyModel<Plan, Cycle> {
  readonly span: Span;
  readonly space: SpaceDefinition;
  readonly runToFailure: Plan;
  private readonly formulas: Exact;
  private readonly schedule = emptySchedule();

  constructor(readonly asset: Asset) {
    this.span = spanOf(asset);
    if (asset.visitInterval !== 'free') {
      checkInterval(this.span, asset.visitInterval, ['parameters', 'visitInterval']);
    }
    this.space = spaceOf(asset, this.span);
    this.formulas = new Exact(asset, this.span);
    this.runToFailure = this.toPlan({ visitInterval: this.idleInterval() });
  }

  toPlan(point: Point): Plan {
    const { asset } = this;
    return toPlan(joinPhases(toSchedule(point, asset), asset.maxInspections), asset);
  }

  toPoint(plan: Plan): Point {
    return this.pointOf(toSchedule(plan, this.asset));
  }

  pointOf(schedule: Schedule): Point {
    const point: Point = {};
    for (const name in this.space.variables) point[name] = schedule[name as keyof Schedule];
    return point;
  }

  simulate(plan: Plan, random: Random): Cycle {
    return simulate(this.asset, this.scheduleOf(plan), random);
  }

  exact(plan: Plan): Cycle {
    return this.formulas.expected(this.scheduleOf(plan));
  }

  exactAt(point: Point): Cycle {
    return this.formulas.expected(toSchedule(point, this.asset, this.schedule));
  }

  describe(plan: Plan): Instruction[] {
    return describe(this.scheduleOf(plan));
  }

  chartData(plan: Plan): ChartData {
    return chartData(this.scheduleOf(plan), this.asset);
  }

  steps(plan: Plan): DatedStep[] {
    return stepsOf(this.scheduleOf(plan));
  }

  course(plan: Plan): Course {
    return courseOf(this.asset, this.span, this.formulas, { ...this.scheduleOf(plan) });
  }

  explain({ replaceAtVisit }: Plan, { objective, constraints }: Goal): string[] {
    if (replaceAtVisit !== 1 || objective.metric !== 'availability') return [];
    if (objective.direction !== 'maximize' || constraints.length > 0) return [];
    return [
      'With cost left aside, the most available plan replaces at every visit. For a plan worth its cost, minimize costRate and give availability a min.',
    ];
  }

  /** Running to failure takes visits too. Savings are fair only against its own cheapest interval. */
  private idleInterval(): number {
    const { visitInterval } = this.asset;
    if (visitInterval !== 'free') return visitInterval;
    const { min, max } = this.space.variables.visitInterval as RealVariable;
    return cheapestInterval(min, max, this.asset.costs.visit, (interval) => {
      const { cost, length } = this.exactAt({ visitInterval: interval });
      return cost / length;
    });
  }

  private scheduleOf(plan: Plan): Schedule {
    const schedule = toSchedule(plan, this.asset, this.schedule);
    if (plan.visitInterval) checkInterval(this.span, plan.visitInterval, ['plan', 'visitInterval']);
    return schedule;
  }
}
