import type { Random } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from './cycle';
import type { Asset } from './parameters';
import { inspectionsBefore, nextInspection, REACH, type Schedule } from './schedule';

/** One unit's life: good, then defective, then down, until a visit replaces it. */
export function simulate(asset: Asset, schedule: Schedule, random: Random): Cycle {
  const { visitInterval, replaceAtVisit } = schedule;
  const defectAt = asset.timeToDefect.sample(random);
  const failureAt = defectAt + asset.delayTime.sample(random);
  const putOff = random.uniform() < asset.defaultProbability;
  const visitAfter = (age: number) => Math.max(1, Math.ceil(age / (visitInterval * REACH)));
  const inspectionFrom = (visit: number) => nextInspection(schedule, visit - 1);

  // A replacement is due at the first visit that meets a failure, finds a defect, or is the last.
  const failedBy = visitAfter(failureAt);
  const due = Math.min(failedBy, inspectionFrom(visitAfter(defectAt)));
  const published = asset.defaultRule === 'published';

  // Put off, it is done at the next visit; as published, only when it falls due again.
  let done = due;
  if (putOff && due < replaceAtVisit) {
    done = published ? Math.max(due + 1, Math.min(failedBy, inspectionFrom(due + 1))) : due + 1;
  }

  // An inspection is paid until the state is known; as published, until a failed unit is replaced.
  const lastLook = published ? done : due;
  const looksThen = lastLook < failedBy && lastLook < replaceAtVisit;

  const cycle = emptyCycle();
  cycle.inspections = inspectionsBefore(schedule, looksThen ? lastLook + 1 : lastLook);
  cycle.length = done * visitInterval;
  cycle.failed = failedBy <= done ? 1 : 0;
  cycle.downtime = Math.max(0, cycle.length - failureAt);
  return settle(cycle, asset, visitInterval);
}
