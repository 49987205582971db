import type { Cycle } from '../cycle';
import type { Team } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';

/** One way to compute the mean cycle. */
export interface Formulas {
  /** Returns the same object every time. */
  expected(schedule: Schedule): Cycle;
  /** Sets `slopes` to the derivatives of the priced cycle by each inspection's time and the age. */
  gradient(schedule: Schedule, prices: Prices, slopes: Schedule): void;
}

/** Clears what the formulas add up. */
export function reset(cycle: Cycle): void {
  cycle.length = cycle.failed = cycle.reachedAge = 0;
  cycle.inspections = cycle.inspectionCost = cycle.defectFound = cycle.falseAlarm = 0;
}

/** Adds one inspection, which meets a good and a defective unit with these probabilities. */
export function inspect(cycle: Cycle, team: Team, good: number, defective: number): void {
  cycle.inspections += good + defective;
  cycle.inspectionCost += team.inspectionCost * (good + defective);
  cycle.falseAlarm += team.falsePositive * good;
  cycle.defectFound += (1 - team.falseNegative) * defective;
}
