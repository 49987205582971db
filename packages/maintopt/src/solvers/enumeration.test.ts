import { z } from 'zod';
import { choice, createMaintopt, definePlugin, definePolicy, integer, real, sequence } from '..';

/** Solves a toy policy whose plan is its point. `outcome` gives a cost, and perhaps a load. */
function solve(space, outcome, { goal = {}, ...options }: Record<string, unknown> = {}) {
  const exact = (plan) => ({ load: 0, ...outcome(plan) });
  const start = Object.fromEntries(
    Object.keys(space.variables).map((name) => {
      const { kind, min = 0 } = space.variables[name];
      return [name, kind === 'sequence' ? { times: [], choices: [] } : min];
    }),
  );
  const toy = definePolicy({
    id: 'toy',
    summary: 'A function to minimise.',
    parameters: () => z.strictObject({}),
    plan: z.any(),
    metrics: {
      cost: { label: 'Cost', unit: 'cost', of: 'cost' },
      load: { label: 'Load', unit: 'count', of: 'load' },
    },
    example: { parameters: {}, plan: start },
    prepare: () => ({
      space,
      runToFailure: start,
      toPlan: (point) => structuredClone(point),
      toPoint: (plan) => structuredClone(plan),
      simulate: exact,
      exact,
    }),
  });
  const app = createMaintopt({ plugins: [definePlugin({ id: 'toy', policies: [toy] })] });
  const problem = { policy: 'toy', parameters: {}, ...(goal as object) };
  return app.solve<typeof start>(problem, { solver: 'enumeration', ...options });
}

const unit = real({ min: 0, max: 1 });
const SEEDS = [1, 2, 3, 4, 5];

it('tries every discrete point that keeps the order, and no other', async () => {
  const seen = new Set();
  const variables = {
    low: integer({ min: 1, max: 3 }),
    high: integer({ min: 1, max: 3, never: true }),
    way: choice(2),
  };
  const { plan } = await solve({ variables, order: [['low', 'high']] }, ({ low, high, way }) => {
    seen.add([low, high, way].join());
    expect(low).toBeLessThanOrEqual(high);
    return { cost: low === 2 && high === 3 && way === 1 ? 1 : 2 };
  });
  expect(seen.size).toBe((6 + 3) * 2);
  expect(plan).toEqual({ low: 2, high: 3, way: 1 });
});

it('finds the length, choices and times of a sequence', async () => {
  const variables = { steps: sequence({ min: 0, max: 1, maxLength: 4, choices: 2 }) };
  const { plan, status } = await solve({ variables }, ({ steps: { times, choices } }) => ({
    cost: times.reduce(
      (sum, time, at) => sum + (time - (at + 1) / 5) ** 2 + Number(choices[at] !== at % 2),
      1 + Math.abs(times.length - 3),
    ),
  }));
  expect(status).toBe('converged');
  expect(plan.steps).toEqual({
    times: [0.2, 0.4, 0.6].map((time) => expect.closeTo(time, 4)),
    choices: [0, 1, 0],
  });
});

it('returns never where no finite value is as good', async () => {
  const variables = { age: real({ min: 1, max: 100, never: true }) };
  const { plan } = await solve({ variables }, ({ age }) => ({ cost: 1 + 1 / age }));
  expect(plan.age).toBe(Infinity);
});

it.each(SEEDS)('finds a narrow second valley of one combination, with seed %i', async (seed) => {
  const variables = { count: integer({ min: 0, max: 60, counts: true }), x: unit };
  const outcome = ({ count, x }) => {
    const valley = count === 7 ? Math.exp(-(((x - 0.9) / 0.03) ** 2)) : 0;
    return { cost: 2 + (x - 0.2) ** 2 + 0.001 * (count - 30) ** 2 - 2 * valley };
  };
  const { plan } = await solve({ variables }, outcome, { seed });
  expect(plan).toEqual({ count: 7, x: expect.closeTo(0.9, 2) });
});

it.each(SEEDS)('goes up to a jump and along it, with seed %i', async (seed) => {
  const outcome = ({ x, y }) => ({ cost: (x <= 0.6 ? 2 - x : 3) + (y - 0.3) ** 2 });
  const { metrics } = await solve({ variables: { x: unit, y: unit } }, outcome, { seed });
  expect(metrics.cost).toBeCloseTo(1.4, 6);
});

describe('with a constraint', () => {
  const variables = { count: integer({ min: 1, max: 6 }), x: unit };
  const outcome = ({ count, x }) => ({ cost: count + 5 * x, load: count * x });
  const atLeast = (min) =>
    solve({ variables }, outcome, { goal: { constraints: { load: { min } } } });

  it('finds the cheapest point on it', async () => {
    const { plan, metrics } = await atLeast(2);
    expect(plan).toEqual({ count: 3, x: expect.closeTo(2 / 3, 6) });
    expect(metrics.load).toBeGreaterThanOrEqual(2);
  });

  it('gives the nearest miss if none meets it', async () => {
    expect(await atLeast(7)).toMatchObject({ status: 'infeasible', plan: { count: 6, x: 1 } });
  });
});

describe('as a run', () => {
  const space = { variables: { count: integer({ min: 1, max: 50 }), x: unit } };
  const outcome = ({ count, x }) => ({ cost: 2 + Math.sin(count * x) + x });

  it('is fixed by its seed', async () => {
    const [a, b] = await Promise.all([solve(space, outcome), solve(space, outcome)]);
    expect([a.plan, a.evaluations]).toEqual([b.plan, b.evaluations]);
  });

  it('stops at the budget', async () => {
    const result = await solve(space, outcome, { maxEvaluations: 100 });
    expect(result).toMatchObject({ status: 'budget', evaluations: 100 });
  });

  it('refuses too many combinations, and reals under noise', async () => {
    await expect(solve(space, outcome, { options: { maxCombinations: 49 } })).rejects.toThrow(
      /50 discrete combinations/,
    );
    await expect(solve(space, outcome, { evaluator: 'simulation' })).rejects.toThrow(/noise/);
  });
});
