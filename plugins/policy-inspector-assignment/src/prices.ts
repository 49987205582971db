import { type Cycle, emptyCycle } from './cycle';
import type { Asset, Team } from './parameters';

/** What each event adds to a weighted sum of a cycle's amounts. */
export class Prices {
  /** For each unit of time that the cycle lasts. */
  readonly time: number;
  readonly failed: number;
  readonly defectFound: number;
  readonly falseAlarm: number;
  readonly reachedAge: number;
  private readonly weights: Cycle;

  constructor({ costs }: Asset, given: Partial<Cycle>) {
    const weights = (this.weights = Object.assign(emptyCycle(), given));
    const preventive = costs.preventive * (weights.cost + weights.preventiveCost);
    this.time = weights.length;
    this.failed = weights.failed + costs.failure * (weights.cost + weights.failureCost);
    this.defectFound = weights.defectFound + preventive;
    this.falseAlarm = weights.falseAlarm + preventive;
    this.reachedAge = weights.reachedAge + preventive;
  }

  /** Of inspecting a good unit, the false alarms included. */
  onGood(team: Team): number {
    return this.inspection(team) + team.falsePositive * this.falseAlarm;
  }

  /** Of inspecting a defective unit, the replacements that follow included. */
  onDefective(team: Team): number {
    return this.inspection(team) + (1 - team.falseNegative) * this.defectFound;
  }

  private inspection(team: Team): number {
    const { inspections, cost, inspectionCost } = this.weights;
    return inspections + team.inspectionCost * (cost + inspectionCost);
  }
}
