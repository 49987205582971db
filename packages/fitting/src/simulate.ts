import type { LifetimeModel } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { type FailureRecords, type InspectionRecords, OUTCOME } from './records';

/** For tests and benchmarks: a row of failure records. It is an exact failure of one new unit, unless it says more. */
export type Row = readonly [lower: number, upper?: number, count?: number, entry?: number];

export function failureRecords(rows: readonly Row[]): FailureRecords {
  return {
    kind: 'failures',
    lower: Float64Array.from(rows, (row) => row[0]),
    upper: Float64Array.from(rows, (row) => row[1] ?? row[0]),
    count: Float64Array.from(rows, (row) => row[2] ?? 1),
    entry: Float64Array.from(rows, (row) => row[3] ?? 0),
  };
}

type Sampler = Pick<LifetimeModel, 'sample'>;

/** How units are watched. */
export interface Watch {
  readonly units: number;
  /** Each unit is watched for a time from half of this to all of it. By default, until it fails. */
  readonly span?: number;
  /** Units enter at an age up to this one, if they live so long. */
  readonly latestEntry?: number;
  /** About the time between inspections, which differs from unit to unit. */
  readonly gap?: number;
}

/** With a `gap`, a failure is known only to lie between two inspections. */
export function simulateFailures(life: Sampler, watch: Watch, random: Random): FailureRecords {
  const { units, span = Infinity, latestEntry = 0, gap } = watch;
  const rows: Row[] = [];
  while (rows.length < units) {
    const entry = latestEntry * random.uniform();
    const age = life.sample(random);
    if (age <= entry) continue;
    let last = entry + (span * (1 + random.uniform())) / 2;
    let [lower, upper] = [age, age];
    if (gap) {
      const own = gap * (0.5 + random.uniform());
      const inspectionBefore = (time: number) => entry + own * Math.floor((time - entry) / own);
      last = inspectionBefore(last);
      lower = inspectionBefore(age);
      upper = lower + own;
    }
    rows.push(age > last ? [last, Infinity, 1, entry] : [lower, upper, 1, entry]);
  }
  return failureRecords(rows);
}

export interface Unit {
  readonly passed: readonly number[];
  readonly end: number;
  readonly outcome: keyof typeof OUTCOME;
}

export function inspectionRecords(units: readonly Unit[]): InspectionRecords {
  let offset = 0;
  return {
    kind: 'inspections',
    end: Float64Array.from(units, ({ end }) => end),
    outcome: Uint8Array.from(units, ({ outcome }) => OUTCOME[outcome]),
    count: Float64Array.from(units, () => 1),
    passed: Float64Array.from(units.flatMap(({ passed }) => passed)),
    offsets: Uint32Array.from([0, ...units.map(({ passed }) => (offset += passed.length))]),
  };
}

export function simulateInspections(
  [timeToDefect, delayTime]: readonly Sampler[],
  watch: Watch & { readonly gap: number; readonly falseNegative?: number },
  random: Random,
): InspectionRecords {
  const { units, span = Infinity, gap, falseNegative = 0 } = watch;
  const unit = (): Unit => {
    const defect = timeToDefect.sample(random);
    const failure = defect + delayTime.sample(random);
    const end = Math.min(failure, (span * (1 + random.uniform())) / 2);
    const own = gap * (0.5 + random.uniform());
    const passed = [];
    for (let age = own; age < end; age += own) {
      const isFound = age > defect && random.uniform() > falseNegative;
      if (isFound) return { passed, end: age, outcome: 'defective' };
      passed.push(age);
    }
    return { passed, end, outcome: end === failure ? 'failed' : 'running' };
  };
  return inspectionRecords(Array.from({ length: units }, unit));
}
