import {
  createApplication,
  defineLifetime,
  definePlugin,
  definePolicy,
  type Evaluator,
  fields,
  fromSteps,
  integer,
  type LifetimeModel,
  type Problem,
  type Solver,
} from '@maintopt/core';
import { z } from 'zod';

const MOST_SPARES = 30;

const exponential = defineLifetime({
  id: 'exponential',
  summary: 'Only its mean is used.',
  parameters: () => z.strictObject({ rate: z.number().optional(), mean: z.number().optional() }),
  create: ({ rate = 1, mean = 1 / rate }) => ({ mean }) as LifetimeModel,
});

/**
 * For tests: a policy whose answers can be worked out by hand. With n spares, the risk of a shortage
 * is demand / (n + 1), and the cost is price n + loss risk / (the mean life, or 1).
 */
const spares = definePolicy({
  id: 'spares',
  summary: 'How many spares to hold.',
  parameters: (lifetimes) =>
    z
      .strictObject({
        price: fields.cost('Of a spare.'),
        loss: fields.cost('Of a shortage.'),
        demand: fields.probability('The risk without spares.'),
        shelf: z.int().min(0).max(MOST_SPARES).default(20),
        life: lifetimes.schema.optional(),
        // The rest have no effect, and are there to be moved.
        crews: z.array(z.strictObject({ name: z.string(), size: z.int() })).optional(),
        band: z.strictObject({ low: z.number(), high: z.number() }).optional(),
        mu: z.number().meta({ unit: 'log(time)' }).optional(),
        mix: z.looseObject({}).optional(),
      })
      .refine(({ band }) => !band || band.low <= band.high, 'low is above high.'),
  plan: z.strictObject({ spares: z.int().min(0) }),
  checkPlan: (plan, { shelf }) =>
    plan.spares > shelf ? [{ path: ['spares'], message: 'They do not fit on the shelf.' }] : [],
  metrics: {
    cost: { label: 'Cost', unit: 'cost', of: 'cost' },
    risk: { label: 'Risk', unit: 'probability', of: 'risk' },
    profit: { label: 'Profit', unit: 'cost', of: 'profit' },
  },
  example: { parameters: { price: 1, loss: 32, demand: 0.5 }, plan: { spares: 1 } },
  prepare({ price, loss, demand, shelf, life }, lifetimes) {
    if (loss === 13) throw new Error('Unlucky.');
    const mean = life ? lifetimes.create(life).mean : 1;
    const exact = (plan: { spares: number }) => {
      const risk = demand / (plan.spares + 1);
      const cost = price * plan.spares + (loss * risk) / mean;
      return { cost, risk, profit: 100 - cost };
    };
    return {
      space: { variables: { spares: integer({ min: 0, max: shelf, counts: true }) } },
      runToFailure: { spares: 0 },
      toPlan: (point) => ({ spares: point.spares as number }),
      toPoint: (plan) => ({ ...plan }),
      simulate: exact,
      exact,
    };
  },
});

const byFormula: Evaluator = {
  id: 'exact',
  summary: 'Reads the formulas.',
  noisy: false,
  open(model, metrics) {
    const ofPlan = (plan: unknown) => ({
      value: (index: number) => model.exact?.(plan)[metrics[index].of] ?? NaN,
    });
    return { ofPlan, ofPoint: (point) => ofPlan(model.toPlan(point)) };
  },
};

const tryAll: Solver = {
  id: 'auto',
  summary: 'Tries every number.',
  handles: ['integers', 'constraints'],
  solve: (search) =>
    fromSteps(function* () {
      for (let count = 0; search.space.contains({ spares: count }); count++) {
        search.evaluate({ spares: count });
      }
      yield;
      return 'converged';
    }),
};

export const sparesApp = () =>
  createApplication([
    definePlugin({
      id: 'spares',
      lifetimes: [exponential],
      policies: [spares],
      evaluators: [byFormula],
      solvers: [tryAll],
    }),
  ]);

/** As it stands, the best plan is 3 spares, at a cost of 7 and a risk of 0.125. */
export const sparesProblem = (parameters: object = {}, rest: Partial<Problem> = {}): Problem => ({
  policy: 'spares',
  parameters: { ...spares.example.parameters, ...parameters },
  ...rest,
});
