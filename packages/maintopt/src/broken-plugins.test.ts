/* eslint-disable no-restricted-properties -- Math.random is one of the faults to be found. */
import { simulationPlugin } from '@maintopt/evaluator-simulation';
import { Observable, of } from 'rxjs';
import { definePlugin, fields, fromSteps, real, z } from './index';
import { lifetime, policy, solver } from './sound-plugins.fixture';
import { conformance } from './testing';

const checksOf = (brought) =>
  conformance(definePlugin({ id: 'broken', ...brought }), {
    lifetimes: [{ type: 'mine', mean: 3 }],
  });
const runCheck = (brought, promise) =>
  checksOf(brought)
    .find(({ name }) => name.includes(promise))
    .run();
const evaluator = { ...simulationPlugin.evaluators[0], id: 'mine' };
const unseeded = {
  uniform: Math.random,
  integer: (count) => Math.floor(Math.random() * count),
  stream: () => unseeded,
};

test('what the broken plugins are made from passes every check', async () => {
  const checks = checksOf({
    policies: [policy],
    solvers: [solver],
    lifetimes: [lifetime],
    evaluators: [evaluator],
  });
  expect(new Set(checks.map(({ name }) => name.split(':')[0])).size).toBe(4);
  for (const { run } of checks) await run();
});

test('a suite with nothing to check does not pass', async () => {
  expect(() => checksOf({})).toThrow('brings no lifetime, policy, evaluator or solver');
  const [first] = conformance(definePlugin({ id: 'bare', lifetimes: [lifetime] }));
  await expect(first.run()).rejects.toThrow('Give an example');
});

describe('a policy fails with', () => {
  const model = (change) => ({
    prepare(...given) {
      const sound = policy.prepare(...given);
      return { ...sound, ...change(sound, given[0]) };
    },
  });
  const formula = (change) =>
    model(({ exact }) => ({ exact: (plan) => change(exact(plan), plan) }));
  const schema = (shape, kind = z.strictObject) => ({
    parameters: () => kind({ ...policy.parameters().shape, ...shape }),
  });

  test.each([
    [
      'a formula that is 3 % off',
      formula((mean) => ({ ...mean, cost: 1.03 * mean.cost })),
      'formulas agree',
      /exact gives "cost" as .* but simulate averages/,
    ],
    [
      'two errors that cancel in the cost rate',
      formula(({ cost, length }) => ({ cost: 2 * cost, length: 2 * length })),
      'formulas agree',
      /exact gives/,
    ],
    [
      'a formula that is right for its example alone',
      formula((mean, { age }) => ({ ...mean, length: 0.75 * age })),
      'formulas agree',
      /"length"/,
    ],
    [
      'a missing amount',
      formula(({ cost }) => ({ cost })),
      'formulas agree',
      /undefined as "length"/,
    ],
    [
      'a wrong exactAt',
      model(({ exact }) => ({ exactAt: ({ age }) => exact({ age: age * 0.999 }) })),
      'exactAt',
      /exactAt gives/,
    ],
    [
      'a wrong gradient',
      model(() => ({ gradientAt: (_, __, slopes) => (slopes.age = 1) })),
      'exactAt',
      /slope of "cost" by age/,
    ],
    [
      'Math.random',
      model(({ simulate }) => ({ simulate: (plan) => simulate(plan, unseeded) })),
      'a seed',
      /never from Math.random/,
    ],
    [
      'a point that is not its plan',
      model(() => ({ toPoint: ({ age }) => ({ age: age * 0.999 }) })),
      'round-trip',
      /inverse/,
    ],
    [
      'Infinity in a plan',
      model(() => ({ runToFailure: { age: Infinity } })),
      'round-trip',
      /Write null for never/,
    ],
    [
      'plans that its schema refuses',
      { plan: z.strictObject({ age: fields.time('Age.').max(1.5) }) },
      'round-trip',
      /policy itself refuses/,
    ],
    [
      'bounds in years',
      model(() => ({ space: { variables: { age: real({ min: 0.02, max: 2 }) } } })),
      'units',
      /bounds must scale/,
    ],
    [
      'a cost written into the code',
      formula((mean) => ({ ...mean, cost: mean.cost + 1e-3 })),
      'units',
      /"costRate" by exact/,
    ],
    [
      'a time without a unit',
      schema({ life: z.number().describe('Life.') }),
      'units',
      /fields.time/,
    ],
    [
      'a metric in the wrong unit',
      { metrics: { costRate: { ...policy.metrics.costRate, unit: 'cost' } } },
      'units',
      /metric's unit/,
    ],
    ['a loose schema', schema({}, z.object), 'schemas', /z.strictObject/],
    [
      'a key without words',
      schema({ life: z.number() }),
      'schemas',
      /parameters.life has no description/,
    ],
    [
      'an example that it refuses',
      { example: { parameters: {}, plan: { age: 1 } } },
      'schemas',
      /refuses its example/,
    ],
    [
      'a history of other costs',
      model(() => ({ history: () => ({ events: [], paths: [] }) })),
      'history',
      /events of history cost 0/,
    ],
  ])('%s', async (_, change, promise, message) => {
    await expect(runCheck({ policies: [{ ...policy, ...change }] }, promise)).rejects.toThrow(
      message,
    );
  });
});

describe('a solver fails that', () => {
  const sampled = (search) => search.evaluate(search.space.sample(search.random));
  const stepping = (step, count = 3000, status = 'converged') => ({
    solve: (search) =>
      fromSteps(function* () {
        for (let tried = 0; tried < count; tried++) yield void step(search);
        return status;
      }),
  });
  const swallowing = (search) => {
    try {
      sampled(search);
    } catch {
      // The fault.
    }
  };
  const blocking = (search) => {
    for (let tried = 0; tried < 3000; tried++) sampled(search);
    return of({ status: 'converged' });
  };
  const runaway = (search) =>
    new Observable(() => {
      const timer = setInterval(() => swallowing(search), 1);
      setTimeout(() => clearInterval(timer), 300);
    });
  const inYears = (search) => {
    const [first, last, edge] = [0, 0, 0].map(() => 10 * search.random.uniform());
    search.evaluate(search.space.repair({ first, last, edge }));
  };
  const shifted = (change) =>
    stepping((search) => search.evaluate(change(search.space.sample(search.random))));

  test.each([
    [
      'leaves its bounds',
      shifted((point) => ({ ...point, edge: point.edge + 1 })),
      'within the space',
      /breaks a bound or an order/,
    ],
    [
      'breaks an order',
      shifted((point) => ({ ...point, last: point.first / 2 })),
      'within the space',
      /outside the space|breaks a bound/,
    ],
    [
      'uses Math.random',
      stepping((search) => search.evaluate(search.space.sample(unseeded))),
      'a seed',
      /never from Math.random/,
    ],
    ['swallows the end of its budget', stepping(swallowing), 'budget', /do not catch it/],
    [
      'asks the model behind the back of the budget',
      stepping(({ model, best }) => model.exactAt(best.point)),
      'budget',
      /no budget counts/,
    ],
    ['never pauses', { solve: blocking }, 'cancelled', /without a pause/],
    ['goes on when cancelled', { solve: runaway }, 'cancelled', /went on evaluating/],
    ['gives no status', stepping(sampled, 10, null), 'status', /Return 'converged'/],
    [
      'counts in per cent',
      { solve: () => of({ fraction: 50 }, { status: 'converged' }) },
      'status',
      /from 0 to 1/,
    ],
    [
      'claims to have converged at once',
      stepping(sampled, 0),
      'easy problems',
      /ended as "converged" at/,
    ],
    [
      'claims integers and leaves them be',
      {
        handles: ['integers'],
        ...shifted((point) => ('count' in point ? { ...point, count: 0 } : point)),
      },
      'easy problems',
      /with integers/,
    ],
    ['thinks in years', stepping(inYears), 'units', /shares of a range/],
    [
      'refuses everything',
      { refuses: () => 'it is tired' },
      'within the space',
      /cannot be checked: it is tired/,
    ],
  ])('%s', async (_, change, promise, message) => {
    await expect(runCheck({ solvers: [{ ...solver, ...change }] }, promise)).rejects.toThrow(
      message,
    );
  });
});

describe('a lifetime fails with', () => {
  const model = (change) => ({ create: (given) => ({ ...lifetime.create(given), ...change }) });

  test.each([
    [
      'a cdf that is not the rest',
      model({ cdf: (t) => -Math.expm1(-t) }),
      'cdf rises',
      /add up to 1/,
    ],
    [
      'a cdf of one minus survival',
      model({ cdf: (t) => 1 - Math.exp(-t / 3) }),
      'both tails',
      /Math.expm1/,
    ],
    [
      'NaN far out',
      model({ hazard: (t) => Math.exp(-t / 3) / 3 / Math.exp(-t / 3) }),
      'cdf rises',
      /NaN from hazard/,
    ],
    ['a wrong density', model({ density: (t) => Math.exp(-t / 3) }), 'density', /derivative/],
    ['a wrong mean', model({ mean: 3.01 }), 'density', /area under survival/],
    [
      'a wrong sampler',
      model({ sample: (random) => -3.3 * Math.log(random.uniform()) }),
      'samples',
      /Mend sample/,
    ],
    [
      'Math.random',
      model({ sample: () => -3 * Math.log(Math.random()) }),
      'samples',
      /never from Math.random/,
    ],
    [
      'a time without a unit',
      { parameters: () => z.strictObject({ mean: z.number() }) },
      'units',
      /fields.time/,
    ],
  ])('%s', async (_, change, promise, message) => {
    await expect(runCheck({ lifetimes: [{ ...lifetime, ...change }] }, promise)).rejects.toThrow(
      message,
    );
  });
});

describe('an evaluator fails with', () => {
  const meanOfRatios = (model, metrics, random) => {
    const simulate = (...given) => {
      const outcome = model.simulate(...given);
      return { ...outcome, ratio: outcome.cost / outcome.length };
    };
    const changed = metrics.map((metric) =>
      metric.per ? { unit: metric.unit, of: 'ratio' } : metric,
    );
    return evaluator.open({ ...model, simulate }, changed, random);
  };
  const oneStream = (model, metrics, random) =>
    evaluator.open({ ...model, simulate: (plan) => model.simulate(plan, random) }, metrics, random);
  const boastful = (...given) => {
    const estimator = evaluator.open(...given);
    const ofPlan = (plan) => {
      const estimate = estimator.ofPlan(plan);
      const honest = estimate.sample.standardError.bind(estimate.sample);
      estimate.sample.standardError = (metric) => honest(metric) / 2;
      return estimate;
    };
    return { ...estimator, ofPlan };
  };

  test.each([
    ['a mean of ratios', meanOfRatios, 'is right', /not a mean of ratios/],
    ['no common random numbers', oneStream, 'its point', /same random numbers/],
    [
      'Math.random',
      (model, metrics) => evaluator.open(model, metrics, unseeded),
      'a seed',
      /never from Math.random/,
    ],
    ['standard errors that are too small', boastful, 'trusted', /times its standard errors/],
  ])('%s', async (_, open, promise, message) => {
    await expect(runCheck({ evaluators: [{ ...evaluator, open }] }, promise)).rejects.toThrow(
      message,
    );
  });
});
