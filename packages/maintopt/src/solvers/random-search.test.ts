import { createMaintopt } from '../index';

const app = createMaintopt();
const problem = { ...app.example('age-replacement'), plan: undefined };
const solve = (options) => app.solve(problem, { solver: 'random-search', ...options });

test('it stops by itself, near the optimum of one variable', async () => {
  const { status, evaluations, metrics } = await solve({});
  expect(status).toBe('converged');
  expect(evaluations).toBeGreaterThan(10_000);
  expect(evaluations).toBeLessThan(10_005);
  expect(metrics.costRate / (await app.solve(problem)).metrics.costRate).toBeCloseTo(1, 4);
});

test('it spends a whole budget, unless told how many plans to try', async () => {
  expect((await solve({ maxEvaluations: 12_000 })).evaluations).toBe(12_000);
  const few = await solve({ maxEvaluations: 12_000, options: { samples: 50 } });
  expect(few.evaluations).toBeLessThan(55);
});
