import type { Course, Goal, Range } from '@maintopt/core';
import { findRoot } from '@maintopt/numerics';
import type { LifeTable } from './life-table';
import type { Parameters } from './parameters';

/** The ages at which wear is looked at, in each step of a table. */
const LOOKS = 8;
/** Wear knows no costs either, so it is kept with the table. */
const scans = new WeakMap<LifeTable, { age: number; wear: number }[]>();

/**
 * The ages among which the cheapest must be, or undefined if it takes a search. The cost rate falls
 * with the age while wear is below preventive / (failure - preventive), and rises while it is above.
 */
export function cheapestAges(table: LifeTable, { costs }: Parameters, range: Range, goal: Goal) {
  const { objective, constraints } = goal;
  if (objective.metric !== 'costRate' || objective.direction !== 'minimize') return undefined;
  if (table.lifetime.atoms?.length || costs.preventive === 0) return undefined;
  let latest = Infinity;
  for (const { metric, bound, limit } of constraints) {
    if (metric !== 'failureProbability' || bound !== 'max') return undefined;
    // A little less, so that rounding cannot break the limit.
    latest = limit < 1 ? table.lifetime.quantile(limit * (1 - 1e-12)) : Infinity;
  }
  if (latest < range.min || (latest > range.max && latest < Infinity)) return undefined;
  if (costs.failure <= costs.preventive) return [latest];

  const level = costs.preventive / (costs.failure - costs.preventive);
  const scan = scans.get(table) ?? scanOf(table, range);
  const ages = scan[0].wear >= level ? [range.min] : [];
  for (let at = 1; at < scan.length; at++) {
    if (!(scan[at - 1].wear < level && scan[at].wear >= level)) continue;
    ages.push(findRoot((age) => wearAt(table, age) - level, scan[at - 1].age, scan[at].age));
  }
  return [...ages.filter((age) => age < latest), latest];
}

function wearAt(table: LifeTable, age: number): number {
  const { presentTime, presentFailed } = table.until(age);
  return table.lifetime.hazard(age) * presentTime - presentFailed;
}

function scanOf(table: LifeTable, { min, max }: Range) {
  const edges = [min, ...table.ages.filter((age) => age > min && age < max), max];
  const ages = edges.slice(1).flatMap((to, step) => {
    const width = (to - edges[step]) / LOOKS;
    return Array.from({ length: LOOKS }, (_, look) => edges[step] + look * width);
  });
  const scan = [...ages, max].map((age) => ({ age, wear: wearAt(table, age) }));
  scans.set(table, scan);
  return scan;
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
