import type { DelayTimeModel } from '@maintopt/numerics';

/** Defects so unlikely to be still working are counted as failed. */
const NEGLIGIBLE = 1e-14;

/**
 * For every two ages of a grid, what has become by the later one of the defects that arose up to the
 * earlier one, if left alone. Row `at` has an entry for each age up to its own.
 */
export class CohortTable {
  readonly working: Float64Array[] = [];
  readonly failed: Float64Array[] = [];
  readonly time: Float64Array[] = [];

  constructor(stages: DelayTimeModel, ages: readonly number[]) {
    for (let at = 0; at < ages.length; at++) {
      const working = new Float64Array(at + 1);
      const failed = new Float64Array(at + 1);
      const time = new Float64Array(at + 1);
      let upTo = 1;
      for (; upTo < at && this.working[at - 1][upTo] < NEGLIGIBLE; upTo++) {
        failed[upTo] = this.failed[at - 1][upTo];
        time[upTo] = this.time[at - 1][upTo];
      }
      for (; upTo <= at; upTo++) {
        const cell = stages.defects(ages[upTo - 1], ages[upTo], ages[at]);
        working[upTo] = working[upTo - 1] + cell.working;
        failed[upTo] = failed[upTo - 1] + cell.failed;
        time[upTo] = time[upTo - 1] + cell.time;
      }
      this.working.push(working);
      this.failed.push(failed);
      this.time.push(time);
    }
  }
}
