import type { Cycle } from './cycle';
import type { LifeTable } from './life-table';
import type { Parameters } from './parameters';

/**
 * The mean cycle as a function of the replacement age (Barlow and Proschan, 1965; with
 * discounting, Fox, 1966). Every call returns the same object, so none allocates.
 */
export function meanCycle(table: LifeTable, costs: Parameters['costs']): (age: number) => Cycle {
  const cycle: Cycle = {
    length: 0,
    failed: 0,
    presentCost: 0,
    preventiveCost: 0,
    failureCost: 0,
    presentLength: 0,
  };
  return (age) => {
    const life = table.until(age);
    cycle.length = life.time;
    cycle.failed = life.failed;
    cycle.preventiveCost = costs.preventive * life.presentWorking;
    cycle.failureCost = costs.failure * life.presentFailed;
    cycle.presentCost = cycle.failureCost + cycle.preventiveCost;
    cycle.presentLength = life.presentTime;
    return cycle;
  };
}
