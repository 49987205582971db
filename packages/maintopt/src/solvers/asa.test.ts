import { inspectorCases } from '@maintopt/suites';
import { createMaintopt } from '../index';

const app = createMaintopt();
const caseOf = (id) => inspectorCases().find((each) => each.id === id);
const solve = (problem, seed, options = {}) => app.solve(problem, { solver: 'asa', seed, options });

test.each(['table7-hiring2-0.2', 'table7-weak-0.05', 'table9-weak-shape-5', 'table9-failure-50'])(
  'the median of three seeds beats the paper and is within 0.1 %% of the best known on %s',
  async (id) => {
    const { problem, printed, best } = caseOf(id);
    const costs = [];
    for (const seed of [1, 2, 3]) costs.push((await solve(problem, seed)).metrics.costRate);
    const median = costs.sort((a, b) => a - b)[1];
    expect(median).toBeLessThanOrEqual(Math.min(...printed.map(({ metrics }) => metrics.costRate)));
    expect(median).toBeLessThan(best * 1.001);
  },
);

test('a seed fixes the run', async () => {
  const { problem } = caseOf('table9-base');
  const [first, again, other] = [
    await solve(problem, 5),
    await solve(problem, 5),
    await solve(problem, 6),
  ];
  expect({ ...again, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  expect(other.trace).not.toEqual(first.trace);
});

test("the paper's settings do as well as the paper's own mean of 0.2037", async () => {
  let total = 0;
  for (let seed = 1; seed <= 10; seed++) {
    total += (await solve(caseOf('table7-base').problem, seed, { preset: 'paper' })).metrics
      .costRate;
  }
  expect(total / 10).toBeLessThan(0.2037);
});

test('it keeps a periodic schedule periodic', async () => {
  const { problem, best } = caseOf('table4-hiring-0-0');
  const { plan, metrics } = await solve(problem, 1);
  plan.inspections.forEach(({ time }, at) =>
    expect(time / plan.inspections[0].time).toBeCloseTo(at + 1, 9),
  );
  expect(metrics.costRate).toBeLessThan(best * 1.001);
});

test('it does nothing where nothing pays', async () => {
  const { problem } = caseOf('table9-base');
  problem.parameters.costs.failure = 1;
  expect((await solve(problem, 1)).plan).toEqual({ inspections: [], replaceAt: null });
});
