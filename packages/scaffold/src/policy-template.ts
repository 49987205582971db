import type { Files, Home } from './template';

/** Age replacement: the smallest policy that has every part, for an author to change. */
export const policyFiles = (name: string, home: Home): Files => ({
  'src/parameters.ts': `${home.imports('fields, type Lifetimes', 'zod')}

/** Error messages, the starter file and the JSON Schema all come from this one schema. */
export const parameters = (lifetimes: Lifetimes) =>
  z.strictObject({
    lifetime: lifetimes.schema.describe('The age at which a unit fails.'),
    costs: z
      .strictObject({
        preventive: fields.cost('The cost of a replacement before failure.'),
        failure: fields.cost('The whole cost of a failure, the replacement included.'),
      })
      .describe('What a replacement costs.'),
  });

export type Costs = z.output<ReturnType<typeof parameters>>['costs'];
`,

  'src/plan.ts': `${home.imports('fields, type Instruction', 'zod')}

export const plan = z.strictObject({
  replaceAt: fields.timeOrNever('The age at which to replace a working unit; null: never.'),
});

export type Plan = z.output<typeof plan>;

/** People write null for never. Solvers and formulas take Infinity. */
export const ageOf = ({ replaceAt }: Plan): number => replaceAt ?? Infinity;
export const planOf = (age: number): Plan => ({ replaceAt: age === Infinity ? null : age });

export function describe({ replaceAt }: Plan): Instruction[] {
  const onFailure = { when: 'Failure', action: 'Replace at once' };
  return replaceAt === null ? [onFailure] : [{ when: replaceAt, action: 'Replace' }, onFailure];
}
`,

  'src/process.ts': `import type { Costs } from './parameters';

/** One cycle, from a new unit to its replacement; or the mean of all cycles. */
export type Cycle = { cost: number; length: number; failed: number };

/** A unit is replaced when it fails or when it reaches a set age, whichever comes first. */
export function cycleOf(failureAt: number, replaceAt: number, costs: Costs): Cycle {
  return failureAt <= replaceAt
    ? { cost: costs.failure, length: failureAt, failed: 1 }
    : { cost: costs.preventive, length: replaceAt, failed: 0 };
}
`,

  'src/exact.ts': `${home.imports('type LifetimeModel').replace('{ type', 'type {')}
import { integrate } from '${home.numerics}';
import type { Costs } from './parameters';
import type { Cycle } from './process';

/** The mean of \`cycleOf\`. Without it a policy is simulated: slower, but just as right. */
export function meanCycle(lifetime: LifetimeModel, replaceAt: number, costs: Costs): Cycle {
  const failed = lifetime.cdf(replaceAt);
  const cost = costs.failure * failed + costs.preventive * lifetime.survival(replaceAt);
  if (replaceAt === Infinity) return { cost, length: lifetime.mean, failed };
  const end = Math.min(replaceAt, lifetime.inverseSurvival(1e-16));
  return { cost, length: integrate((age) => lifetime.survival(age), 0, end), failed };
}
`,

  'src/index.ts': `${home.imports('ageRange, definePlugin, definePolicy, real')}
import { meanCycle } from './exact';
import { parameters } from './parameters';
import { ageOf, describe, plan, planOf } from './plan';
import { cycleOf } from './process';

const policy = definePolicy({
  id: '${name}',
  summary: 'Replacement at failure or at a set age.',
  parameters,
  plan,
  // Each is the mean of an amount, or a ratio of two means. The first is the default objective.
  metrics: {
    costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' },
    failureProbability: { label: 'Ends in failure', unit: 'probability', of: 'failed' },
  },
  example: {
    units: { time: 'year', cost: 'kEUR' },
    parameters: {
      lifetime: { type: 'weibull', scale: 10, shape: 3 },
      costs: { preventive: 1, failure: 8 },
    },
    plan: { replaceAt: 8 },
  },

  prepare(given, lifetimes) {
    const lifetime = lifetimes.create(given.lifetime);
    return {
      // What a solver may decide. The range comes from the lifetime, so units do not matter.
      space: { variables: { replaceAt: real({ ...ageRange(lifetime), never: true }) } },
      toPlan: (point) => planOf(point.replaceAt as number),
      toPoint: (plan) => ({ replaceAt: ageOf(plan) }),
      runToFailure: { replaceAt: null },
      simulate: (plan, random) => cycleOf(lifetime.sample(random), ageOf(plan), given.costs),
      exact: (plan) => meanCycle(lifetime, ageOf(plan), given.costs),
      describe,
    };
  },
});

${home.exported(name)} definePlugin({
  id: '${name}',
  apiVersion: 1,
  policies: [policy],
});
`,
});
