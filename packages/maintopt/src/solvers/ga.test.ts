import { inspectorCases } from '@maintopt/suites';
import { createMaintopt, InputError } from '../index';

const app = createMaintopt();
const caseOf = (id) => inspectorCases().find((each) => each.id === id);
const solve = (problem, options = {}) => app.solve(problem, { solver: 'ga', ...options });

const weakAndStrong = (share, weak, strong) => ({
  type: 'mixture',
  components: [
    { weight: share, type: 'weibull', ...weak },
    { weight: 1 - share, type: 'weibull', ...strong },
  ],
});
const age = (time = 1, cost = 1) => ({
  policy: 'age-replacement',
  parameters: {
    lifetime: { type: 'weibull', scale: 1000 * time, shape: 2.5 },
    costs: { preventive: cost, failure: 5 * cost },
  },
});
const AGE_OPTIMUM = 0.00346204274;
const visits = {
  policy: 'fixed-visits',
  parameters: {
    timeToDefect: weakAndStrong(0.2, { scale: 1, shape: 3 }, { scale: 10, shape: 3 }),
    delayTime: { type: 'exponential', rate: 0.5 },
    visitInterval: 1,
    defaultProbability: 0,
    costs: { inspection: 0.1, preventive: 1, failure: 4, downtime: 2 },
  },
};
const opportunities = {
  policy: 'opportunistic',
  parameters: {
    timeToDefect: weakAndStrong(0.1, { scale: 0.8, shape: 2.5 }, { scale: 3.6, shape: 5 }),
    delayTime: { type: 'exponential', rate: 1 },
    opportunityRate: 2,
    costs: { inspection: 0.03, preventive: 1, opportunity: 0.5, failure: 5 },
    variant: 'policy-1',
  },
};

async function medianCost(problem, seeds, options) {
  const costs = [];
  for (let seed = 1; seed <= seeds; seed++) {
    costs.push((await solve(problem, { seed, ...options })).metrics.costRate);
  }
  return costs.sort((a, b) => a - b)[seeds >> 1];
}

test.each([
  ['age-replacement', age(), AGE_OPTIMUM],
  ['fixed-visits', visits, 0.3126483595],
  ['opportunistic', opportunities, 0.417590177],
])(
  'with 20,000 evaluations, the median of ten seeds is within 0.5 %% on %s',
  async (_, problem, optimum) => {
    expect(await medianCost(problem, 10, { maxEvaluations: 20_000 })).toBeLessThan(1.005 * optimum);
  },
  120_000,
);

test('it finds a long schedule of mixed teams', async () => {
  const { problem, best } = caseOf('table7-base');
  expect(await medianCost(problem, 1, { maxEvaluations: 20_000 })).toBeLessThan(1.001 * best);
}, 60_000);

test('it ends within a small budget, ahead of random search with the same', async () => {
  const { problem } = caseOf('table7-base');
  const ours = await medianCost(problem, 3, { maxEvaluations: 400, options: { polish: false } });
  expect(ours).toBeLessThan(
    await medianCost(problem, 3, { maxEvaluations: 400, solver: 'random-search' }),
  );
  const result = await solve(problem, { maxEvaluations: 400, options: { polish: false } });
  expect(result.status).toBe('converged');
});

test.each(['default', 'paper'])('the %s preset meets a constraint that binds', async (preset) => {
  const problem = { ...caseOf('table9-base').problem };
  const free = await app.solve(problem);
  const max = free.metrics.failureProbability / 2;
  const { metrics } = await solve(
    { ...problem, constraints: { failureProbability: { max } } },
    { options: { preset }, maxEvaluations: 4000 },
  );
  expect(metrics.failureProbability).toBeLessThanOrEqual(max);
  if (preset === 'default') expect(metrics.costRate).toBeLessThan(1.3 * free.metrics.costRate);
});

test("the paper's preset comes near the optimum within its 20 plans and 100 generations", async () => {
  const { metrics, evaluations } = await solve(age(), { options: { preset: 'paper' } });
  expect(metrics.costRate).toBeLessThan(1.005 * AGE_OPTIMUM);
  expect(evaluations).toBeLessThanOrEqual(20 * 101 + 2);
});

test('it answers never where replacing does not pay', async () => {
  const problem = age();
  problem.parameters.lifetime.shape = 0.8;
  expect((await solve(problem)).plan.replaceAt).toBeNull();
});

test('units make no difference, and a seed fixes the run', async () => {
  const run = (problem) => solve(problem, { seed: 3, maxEvaluations: 500 });
  const [first, again, scaled] = [await run(age()), await run(age()), await run(age(1e-6, 1e9))];
  expect({ ...again, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  expect(scaled.plan.replaceAt / first.plan.replaceAt / 1e-6).toBeCloseTo(1, 3);
});

test('under noise auto picks it, except for a sequence', async () => {
  const options = { evaluator: 'simulation', replications: 32, maxEvaluations: 5 };
  expect((await app.solve(age(), options)).solver).toBe('ga');
  expect((await app.solve(caseOf('table7-base').problem, options)).solver).toBe('asa');
});

test('an option that the preset would ignore is refused', async () => {
  const run = solve(age(), { options: { preset: 'paper', rounds: 2 } });
  await expect(run).rejects.toThrow(InputError);
  await expect(run).rejects.toThrow(/rounds/);
});
