import { ageRange, type Course, type Goal } from '@maintopt/core';
import { findRoot } from '@maintopt/numerics';
import type { LifeTable } from './life-table';
import type { Parameters } from './parameters';

type Look = { age: number; wear: number };

/** The ages at which wear is looked at, in each step of a table. */
const LOOKS = 8;
/** Wear knows no costs either, so it is kept with the table. */
const scans = new WeakMap<LifeTable, Look[]>();

/**
 * The ages among which the cheapest must be, or undefined if it takes a search. The cost rate falls
 * with the age while wear is below preventive / (failure - preventive), and rises while it is above.
 */
export function cheapestAges(table: LifeTable, { costs }: Parameters, goal: Goal) {
  const { objective, constraints } = goal;
  if (objective.metric !== 'costRate' || objective.direction !== 'minimize') return undefined;
  if (table.lifetime.atoms?.length || costs.preventive === 0) return undefined;
  let latest = Infinity;
  for (const { metric, bound, limit } of constraints) {
    if (metric !== 'failureProbability' || bound !== 'max') return undefined;
    // A little less, so that rounding cannot break the limit.
    if (limit < 1) latest = table.lifetime.quantile(limit * (1 - 1e-12));
  }
  const level = costs.preventive / Math.max(0, costs.failure - costs.preventive);
  const scan = scans.get(table) ?? scanOf(table);
  const ages = [latest];
  for (let at = 1; at < scan.length; at++) {
    if (!(scan[at - 1].wear < level && scan[at].wear >= level)) continue;
    const age = crossing(table, level, scan[at - 1], scan[at]);
    if (age < latest) ages.push(age);
  }
  // An age at the edge of the range calls for a run, and its warning.
  const [first, last] = [scan[0], scan[scan.length - 1]];
  const inside = (age: number) => age === Infinity || (age > 2 * first.age && age < last.age);
  return first.wear < level && ages.every(inside) ? ages : undefined;
}

function wearAt(table: LifeTable, age: number): number {
  const { presentTime, presentFailed } = table.until(age);
  return table.lifetime.hazard(age) * presentTime - presentFailed;
}

function scanOf(table: LifeTable): Look[] {
  const { min, max } = ageRange(table.lifetime);
  const edges = [min, ...table.ages.filter((age) => age > min && age < max), max];
  const ages = edges.slice(1).flatMap((to, step) => {
    const width = (to - edges[step]) / LOOKS;
    return Array.from({ length: LOOKS }, (_, look) => edges[step] + look * width);
  });
  const scan = [...ages, max].map((age) => ({ age, wear: wearAt(table, age) }));
  scans.set(table, scan);
  return scan;
}

/** By Newton's method, where that stays between the two: the slope of wear is h' times ∫ S v. */
function crossing(table: LifeTable, level: number, low: Look, high: Look): number {
  const { lifetime } = table;
  // Wear is much like a power of the age.
  const share = low.wear > 0 ? Math.log(level / low.wear) / Math.log(high.wear / low.wear) : 0.5;
  let age = low.age * (high.age / low.age) ** share;
  for (let tries = 0; tries < 8 && age >= low.age && age <= high.age; tries++) {
    const slope = (lifetime.hazard(age * (1 + 1e-7)) - lifetime.hazard(age)) / (age * 1e-7);
    const step = (wearAt(table, age) - level) / (slope * table.until(age).presentTime);
    if (slope > 0 && slope < Infinity && Math.abs(step) < 1e-8 * age) return age;
    age -= step;
  }
  return findRoot((each) => wearAt(table, each) - level, low.age, high.age);
}

/** Until the planned replacement, all that can befall a unit is to fail. */
export function courseOf(table: LifeTable, { costs }: Parameters, replaceAt: number): Course {
  return {
    length: table.until(replaceAt).time,
    replaceAt,
    replacementCost: costs.preventive,
    until(age) {
      const failures = table.lifetime.cdf(age);
      const cost = costs.failure * failures;
      return { running: 1 - failures, inspections: 0, preventive: 0, failures, cost };
    },
  };
}
