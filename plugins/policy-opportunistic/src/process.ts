import type { Random } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from './cycle';
import type { Asset } from './parameters';
import { inspectionAge, inspectionsBefore, type Schedule } from './schedule';

/**
 * One unit's life. It is replaced on failure, when an inspection finds it defective, at `replaceAt`,
 * or at the first opportunity from `opportunitiesFrom` on: whichever comes soonest, and in
 * that order where they coincide.
 */
export function simulate(asset: Asset, schedule: Schedule, random: Random): Cycle {
  const defectAt = asset.timeToDefect.sample(random);
  const failureAt = defectAt + asset.delayTime.sample(random);
  const wait = -Math.log(random.uniform()) / asset.opportunityRate;
  const opportunityAt = schedule.opportunitiesFrom + wait;
  const revealing = inspectionsBefore(schedule, defectAt) + 1;
  const foundAt = revealing <= schedule.inspections ? inspectionAge(schedule, revealing) : Infinity;

  const cycle = emptyCycle();
  cycle.length = Math.min(failureAt, foundAt, opportunityAt, schedule.replaceAt);
  cycle.inspections = inspectionsBefore(schedule, cycle.length);
  if (cycle.length === failureAt) cycle.failed = 1;
  else if (cycle.length === foundAt) {
    cycle.defectFound = 1;
    cycle.inspections = revealing;
  } else if (cycle.length === schedule.replaceAt) {
    cycle.reachedAge = 1;
    cycle.inspections = schedule.inspections;
  } else {
    cycle.opportunityTaken = 1;
  }
  return settle(cycle, asset);
}
