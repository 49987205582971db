import type { ChartData, Course, Point, PolicyModel, SpaceDefinition } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { chartData } from './chart-data';
import { courseOf } from './course';
import type { Cycle } from './cycle';
import { Exact } from './exact';
import type { Asset } from './parameters';
import { describe, type Plan, type Schedule, spaceOf, toPlan, toSchedule } from './plan';
import { Prices } from './prices';
import { simulate } from './process';

/** The policy applied to one asset. Its points are schedules. */
export class InspectorModel implements PolicyModel<Plan, Cycle> {
  readonly space: SpaceDefinition;
  readonly runToFailure: Plan = { inspections: [], replaceAt: null };
  readonly describe = describe;
  readonly formulas: Exact;
  /** A simulation runs one plan many times over. */
  private simulated: { plan: Plan; schedule: Schedule } | undefined;

  constructor(readonly asset: Asset) {
    this.space = spaceOf(asset);
    this.formulas = new Exact(asset);
  }

  toPlan(point: Point): Plan {
    return toPlan(point as Schedule, this.asset);
  }

  toPoint(plan: Plan): Schedule {
    return toSchedule(plan, this.asset);
  }

  simulate(plan: Plan, random: Random): Cycle {
    if (this.simulated?.plan !== plan) this.simulated = { plan, schedule: this.toPoint(plan) };
    return simulate(this.asset, this.simulated.schedule, random);
  }

  chartData(plan: Plan): ChartData {
    return chartData(plan, this.asset);
  }

  exact(plan: Plan): Cycle {
    return this.exactAt(this.toPoint(plan));
  }

  exactAt(point: Point): Cycle {
    return this.formulas.expected(point as Schedule);
  }

  course(plan: Plan): Course {
    return courseOf(this.asset, this.formulas, this.toPoint(plan));
  }

  gradientAt(point: Point, weights: Partial<Cycle>, slopes: Point): void {
    this.formulas.gradient(point as Schedule, new Prices(this.asset, weights), slopes as Schedule);
  }
}
