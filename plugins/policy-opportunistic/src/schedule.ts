/** A plan as the process and the formulas take it, with Infinity for never and for "no end". */
export interface Schedule {
  /** Those that fall no later than `replaceAt`. */
  inspections: number;
  interval: number;
  opportunitiesFrom: number;
  replaceAt: number;
}

/** Ages that differ by no more than this share are one age: 3 x 0.1 is not 0.3 in binary. */
const ROUNDING = 1e-9;

export function sameAge(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= ROUNDING * Math.min(a, b);
}

/** The number of whole intervals up to an age, which may be Infinity. */
export function intervalsUpTo(age: number, interval: number): number {
  const nearest = Math.round(age / interval);
  return sameAge(nearest * interval, age) ? nearest : Math.floor(age / interval);
}

/** The age at an inspection, counted from 1; or 0 for number 0. */
export function inspectionAge({ inspections, interval, replaceAt }: Schedule, nth: number): number {
  if (nth === 0) return 0;
  const age = nth * interval;
  return nth === inspections && sameAge(age, replaceAt) ? replaceAt : age;
}

/** The number of inspections strictly before a finite age. */
export function inspectionsBefore(schedule: Schedule, age: number): number {
  const count = Math.min(schedule.inspections, Math.ceil(age / schedule.interval));
  // The quotient can be rounded to either side of the ages themselves.
  if (count === 0 || inspectionAge(schedule, count) < age) return count;
  return count > 1 && inspectionAge(schedule, count - 1) >= age ? count - 2 : count - 1;
}
