import { ageRange, definePlugin, definePolicy, real } from '@maintopt/core';
import { metrics } from './cycle';
import { meanCycle } from './exact';
import { whyNever } from './explain';
import { cheapestAges, courseOf } from './fleet';
import { LifeTable } from './life-table';
import { parameters } from './parameters';
import { ageOf, describe, plan, planOf } from './plan';
import { cycleOf } from './process';

const ageReplacement = definePolicy({
  id: 'age-replacement',
  summary: 'Replacement at failure or at a set age, with costs discounted if you wish.',
  parameters,
  plan,
  metrics,
  example: {
    units: { time: 'year', cost: 'kEUR' },
    parameters: {
      lifetime: { type: 'weibull', scale: 40, shape: 3 },
      costs: { preventive: 10, failure: 80 },
      discountRate: 0.04,
    },
    plan: { replaceAt: 30 },
  },

  prepare(given, lifetimes) {
    const lifetime = lifetimes.create(given.lifetime);
    const table = LifeTable.of(lifetime, given.discountRate);
    const { min, max, scale } = ageRange(lifetime);
    const expected = meanCycle(table, given.costs);
    return {
      // What a solver may decide. The range comes from the lifetime, so units do not matter.
      space: { variables: { replaceAt: real({ min, max, scale, never: true }) } },
      toPlan: (point) => planOf(point.replaceAt as number),
      toPoint: (plan) => ({ replaceAt: ageOf(plan) }),
      runToFailure: { replaceAt: null },
      simulate: (plan, random) => cycleOf(lifetime.sample(random), ageOf(plan), given),

      // The rest is optional: formulas make the policy fast, and words make it clear.
      exact: (plan) => expected(ageOf(plan)),
      exactAt: (point) => expected(point.replaceAt as number),
      describe,
      explain: (plan, goal) => (plan.replaceAt === null ? whyNever(table, given, goal) : []),

      // So is this: it gives a fleet its speed and its forecast.
      discountRate: given.discountRate,
      shortlist: (goal) => cheapestAges(table, given, goal)?.map((age) => ({ replaceAt: age })),
      course: (plan) => courseOf(table, given, ageOf(plan)),
    };
  },
});

export const ageReplacementPlugin = definePlugin({
  id: 'age-replacement',
  policies: [ageReplacement],
});
