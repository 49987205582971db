import { createRandom, integrate } from '@maintopt/numerics';
import { suite } from '@maintopt/suites';
import { createMaintopt } from '../create-maintopt';

const app = createMaintopt();
const problemOf = (parameters, rest = {}) => ({ policy: 'age-replacement', parameters, ...rest });
const offBy = (value, expected) => Math.abs(value / expected - 1);

const CASES = suite('age-replacement');
const [{ problem: weibullProblem, optimum: weibullOptimum, best: weibullBest }] = CASES;

const weibull = (scale, shape) => ({ type: 'weibull', scale, shape });
const mixture = (weight, first, second) => ({
  type: 'mixture',
  components: [
    { weight, ...first },
    { weight: 1 - weight, ...second },
  ],
});
const costs = { preventive: 1, failure: 10 };

describe.each(CASES)('$id', ({ problem, printed, optimum, best }) => {
  test('evaluates to the reference', async () => {
    for (const known of [...printed, optimum]) {
      const { metrics } = await app.evaluate(problem, known.plan);
      expect(offBy(metrics.costRate, known.metrics.costRate)).toBeLessThan(1e-6);
    }
  });

  test('is solved', async () => {
    const { plan, metrics, warnings } = await app.solve(problem);
    expect(offBy(metrics.costRate, best)).toBeLessThan(1e-6);
    expect(plan.replaceAt === null).toBe(optimum.plan.replaceAt === null);
    expect(warnings).toEqual([]);
  });
});

test.each([
  weibull(10, 0.5),
  weibull(10, 4),
  { type: 'exponential', mean: 10 },
  { type: 'gamma', shape: 0.6, scale: 15 },
  { type: 'lognormal', mu: 2, sigma: 0.7 },
  { type: 'loglogistic', scale: 10, shape: 5 },
  { type: 'gompertz', shape: 0.05, scale: 4 },
  { type: 'fixed', value: 8 },
  mixture(0.2, { type: 'fixed', value: 0 }, weibull(10, 3)),
  mixture(0.3, { type: 'fixed', value: 8 }, { type: 'lognormal', mu: 1, sigma: 0.01 }),
])('simulation agrees with the formulas for %j', async (lifetime) => {
  const random = createRandom(JSON.stringify(lifetime).length);
  for (const replaceAt of [8, 8 + 8 * random.uniform(), null]) {
    const discountRate = replaceAt === 8 ? 0 : 0.3 * random.uniform();
    const problem = problemOf({ lifetime, costs, discountRate });
    const exact = await app.evaluate(problem, { replaceAt });
    const simulated = await app.evaluate(problem, { replaceAt }, { replications: 20_000 });
    for (const [name, value] of Object.entries(exact.metrics)) {
      const allowed = 4 * simulated.standardErrors[name] + 1e-9 * value;
      expect(Math.abs(simulated.metrics[name] - value)).toBeLessThanOrEqual(allowed);
    }
  }
});

test.each([
  [0.3, 1e-9],
  [3, 0.05],
  [200, 4],
])('matches direct quadrature at shape %d and discount rate %d', async (shape, discountRate) => {
  const problem = problemOf({ lifetime: weibull(10, shape), costs, discountRate });
  const survival = (t) => Math.exp(-((t / 10) ** shape));
  const present = (t) => survival(t) * Math.exp(-discountRate * t);
  const failing = (t) => (shape / t) * (t / 10) ** shape * present(t);
  const over = (f) => integrate(f, 0, 10.05, { breakpoints: [5, 9, 9.8] });
  const { metrics } = await app.evaluate(problem, { replaceAt: 10.05 });
  const costRate = (10 * over(failing) + present(10.05)) / over(present);
  expect(offBy(metrics.costRate, costRate)).toBeLessThan(1e-7);
  expect(offBy(metrics.cycleLength, over(survival))).toBeLessThan(1e-8);
});

test.each([
  [weibull(10, 3), 1, /costs no more/],
  [weibull(10, 1), 10, /hazard is constant/],
  [weibull(10, 0.8), 10, /hazard falls/],
  [mixture(0.3, weibull(1, 1), weibull(10, 1)), 10, /hazard falls/],
  [mixture(0.3, { type: 'fixed', value: 0 }, weibull(10, 1)), 10, /hazard falls/],
  [{ type: 'gamma', shape: 1.2, scale: 10 }, 2, /too little or too late/],
  [{ type: 'lognormal', mu: 2, sigma: 1.2 }, 3, /too little or too late/],
])('says why it never pays for %j', async (lifetime, failure, reason) => {
  const { plan, notes } = await app.solve(problemOf({ lifetime, costs: { ...costs, failure } }));
  expect(plan).toEqual({ replaceAt: null });
  expect(notes).toEqual([expect.stringMatching(reason)]);
});

test('does not claim that replacement never pays when cost is not the aim', async () => {
  const objective = { maximize: 'cycleLength' };
  const { plan, notes } = await app.solve(problemOf(weibullProblem.parameters, { objective }));
  expect([plan.replaceAt, notes]).toEqual([null, []]);
});

test('replaces just before a fixed life ends', async () => {
  const { metrics } = await app.solve(problemOf({ lifetime: { type: 'fixed', value: 8 }, costs }));
  expect(metrics.failureProbability).toBe(0);
  expect(offBy(metrics.costRate, 1 / 8)).toBeLessThan(1e-5);
});

test('warns when a free replacement drives the age to the least searched', async () => {
  const parameters = { lifetime: weibull(10, 2), costs: { preventive: 0, failure: 1 } };
  expect((await app.solve(problemOf(parameters))).warnings).toEqual([
    expect.stringMatching(/least/),
  ]);
});

test('stops where a limit on the chance of failure binds', async () => {
  const constraints = { failureProbability: { max: 0.05 } };
  const { plan } = await app.solve(problemOf(weibullProblem.parameters, { constraints }));
  expect(offBy(plan.replaceAt, 1000 * (-Math.log(0.95)) ** (1 / 2.5))).toBeLessThan(1e-6);
});

test('spends all of a cost rate on reliability', async () => {
  const goal = {
    objective: { maximize: 'meanTimeBetweenFailures' },
    constraints: { costRate: { max: 0.004 } },
  };
  const { plan, metrics } = await app.solve(problemOf(weibullProblem.parameters, goal));
  expect(plan.replaceAt).toBeLessThan(weibullOptimum.plan.replaceAt);
  expect(offBy(metrics.costRate, 0.004)).toBeLessThan(1e-6);
});

test.each([1e-6, 1e9])('gives the same plan in units of %d', async (unit) => {
  const { plan } = await app.solve(
    problemOf({
      lifetime: weibull(80 * unit, 3.5),
      costs: { preventive: 1 / unit, failure: 3 / unit },
      discountRate: 0.04 / unit,
    }),
  );
  expect(offBy(plan.replaceAt / unit, 64.1047793)).toBeLessThan(1e-4);
});

test('annealing finds the optimum with 20,000 evaluations', async () => {
  const gaps = [];
  for (let seed = 1; seed <= 10; seed++) {
    const options = { solver: 'asa', seed, maxEvaluations: 20_000 };
    const { metrics } = await app.solve(weibullProblem, options);
    gaps.push(offBy(metrics.costRate, weibullBest));
  }
  expect(gaps.sort((a, b) => a - b)[5]).toBeLessThan(0.005);
});
