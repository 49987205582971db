import type { Random } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from './cycle';
import type { Asset } from './parameters';
import type { Schedule } from './plan';

/** One unit's life: good, then defective, then failed, unless an inspection or its age ends it. */
export function simulate(asset: Asset, schedule: Schedule, random: Random): Cycle {
  const { times, choices } = schedule.inspections;
  const defectAt = asset.timeToDefect.sample(random);
  const failureAt = defectAt + asset.delayTime.sample(random);
  const cycle = emptyCycle();
  const end = (how: 'failed' | 'defectFound' | 'falseAlarm' | 'reachedAge', age: number) => {
    cycle[how] = 1;
    cycle.length = age;
    return settle(cycle, asset, choices);
  };

  for (let index = 0; index < times.length && times[index] < failureAt; index++) {
    const team = asset.teams[choices[index]];
    cycle.inspections++;
    cycle.inspectionCost += team.inspectionCost;
    const luck = random.uniform();
    if (times[index] < defectAt) {
      if (luck < team.falsePositive) return end('falseAlarm', times[index]);
    } else if (luck >= team.falseNegative) {
      return end('defectFound', times[index]);
    }
  }
  return failureAt <= schedule.replaceAt
    ? end('failed', failureAt)
    : end('reachedAge', schedule.replaceAt);
}
