import { lastValueFrom, NEVER, take, toArray } from 'rxjs';
import {
  createMaintopt,
  definePlugin,
  definePolicy,
  defineSolver,
  fields,
  fromSteps,
  LOCAL_OPTIMIZER,
  provide,
  real,
  z,
} from './index';

let calls = 0;

/** Costs 1 + (age - 3)^2 / 10, up to 5 for never; the risk grows with age. */
const bowl = definePolicy({
  id: 'bowl',
  summary: 'A toy.',
  parameters: () => z.strictObject({ max: z.number().default(8) }),
  plan: z.strictObject({ age: fields.timeOrNever('When.') }),
  metrics: {
    cost: { label: 'Cost', unit: 'cost', of: 'cost' },
    risk: { label: 'Risk', unit: 'probability', of: 'risk' },
  },
  example: { parameters: {}, plan: { age: 1 } },
  prepare({ max }) {
    const exact = ({ age }) => {
      calls++;
      return age === null
        ? { cost: 5, risk: 1 }
        : { cost: 1 + (age - 3) ** 2 / 10, risk: age / 10 };
    };
    return {
      space: { variables: { age: real({ min: 1, max, never: true }) } },
      runToFailure: { age: null },
      toPlan: ({ age }) => ({ age: age === Infinity ? null : age }),
      toPoint: ({ age }) => ({ age: age ?? Infinity }),
      simulate: exact,
      exact,
    };
  },
});

const solverOf = (id, solve) =>
  defineSolver({ id, summary: 'A toy.', handles: ['constraints'], solve });

const endless = solverOf('endless', (search) =>
  fromSteps(function* () {
    for (;;) yield void search.evaluate(search.space.sample(search.random));
  }),
);

const toys = definePlugin({
  id: 'toys',
  policies: [bowl],
  solvers: [endless, solverOf('silent', () => NEVER)],
});
const app = createMaintopt({ plugins: [toys] });
const problem = { policy: 'bowl', parameters: {} };
const pause = () => new Promise((resolve) => setTimeout(resolve, 60));

test('a result says what it is worth', async () => {
  const result = await app.solve({ ...problem, plan: { age: 8 } });
  expect(result).toMatchObject({
    formatVersion: 1,
    status: 'converged',
    evaluator: 'exact',
    seed: 1,
  });
  expect(result.picked.by).toBe('auto');
  expect(result.plan.age).toBeCloseTo(3, 4);
  expect(result.baselines.runToFailure.saving).toBeCloseTo(1 - 1 / 5);
  expect(result.baselines.current.saving).toBeCloseTo(1 - 1 / 3.5);
  expect(result.trace.at(-1).objective).toBeCloseTo(1, 5);
});

test.each(['slsqp', 'asa', 'enumeration', 'endless'])(
  '%s is held to its budget',
  async (solver) => {
    calls = 0;
    const result = await app.solve(problem, { solver, maxEvaluations: 7 });
    expect(result).toMatchObject({ status: 'budget', evaluations: 7 });
    // The result and its baseline are appraised once more.
    expect(calls).toBe(7 + 2);
  },
);

test('with a budget of one, the plan is to do nothing', async () => {
  expect((await app.solve(problem, { maxEvaluations: 1 })).plan).toEqual({ age: null });
});

test.each(['endless', 'silent'])('a time limit and a signal each stop %s', async (solver) => {
  expect((await app.solve(problem, { solver, timeLimit: 0.05 })).status).toBe('budget');
  const cancelled = await app.solve(problem, { solver, signal: AbortSignal.timeout(50) });
  expect(cancelled.status).toBe('cancelled');
});

test('a run that is cancelled before it starts still has a plan', async () => {
  const result = await app.solve(problem, { signal: AbortSignal.abort() });
  expect(result).toMatchObject({ status: 'cancelled', plan: { age: null } });
});

test('the stream is cold, and leaving it stops the work', async () => {
  calls = 0;
  const stream = app.run(problem, { solver: 'endless' });
  await pause();
  expect(calls).toBe(0);
  await lastValueFrom(stream.pipe(take(3)));
  const atLeaving = calls;
  await pause();
  expect(atLeaving).toBeGreaterThan(1);
  expect(calls).toBe(atLeaving);
});

test('progress comes first and never falls; the result comes last', async () => {
  const events = await lastValueFrom(app.run(problem, { solver: 'asa' }).pipe(toArray()));
  const fractions = events.slice(0, -1).map(({ fraction }) => fraction);
  expect(events.at(-1).type).toBe('result');
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
});

test('the bus tells of the start, warnings and end, to its own application only', async () => {
  const [mine, other] = [0, 1].map(() => createMaintopt({ plugins: [toys] }));
  const heard = [];
  mine.events.on('*', (type) => heard.push(type));
  await other.solve(problem);
  const result = await mine.solve({ ...problem, parameters: { max: 2 } });
  expect(heard).toEqual(['runStarted', 'warning', 'runFinished']);
  expect(result.warnings).toEqual([expect.stringContaining('greatest age')]);
  expect(
    createMaintopt()
      .list()
      .policies.map(({ id }) => id),
  ).not.toContain('bowl');
});

describe.each(['slsqp', 'asa', 'enumeration'])('%s', (solver) => {
  test('meets a constraint without crossing it', async () => {
    const { metrics } = await app.solve(
      { ...problem, constraints: { risk: { max: 0.2 } } },
      { solver },
    );
    expect(metrics.risk).toBeLessThanOrEqual(0.2);
    expect(metrics.cost).toBeCloseTo(1.1, 6);
  });

  test('maximises', async () => {
    const goal = { objective: { maximize: 'risk' }, constraints: { cost: { max: 1.4 } } };
    expect((await app.solve({ ...problem, ...goal }, { solver })).plan.age).toBeCloseTo(5, 5);
  });

  test('gives the nearest miss if no plan is feasible', async () => {
    const result = await app.solve(
      { ...problem, constraints: { risk: { max: 0.04 } } },
      { solver },
    );
    expect(result.status).toBe('infeasible');
    expect(result.constraints).toMatchObject([{ metric: 'risk', miss: expect.closeTo(0.06, 6) }]);
  });
});

test('a solver that cannot work is refused, with those that can', async () => {
  await expect(app.solve(app.example('inspector-assignment'), { solver: 'slsqp' })).rejects.toThrow(
    /slsqp cannot solve this problem: .* variable length\. Use one of: .*asa/,
  );
});

test('options are checked', async () => {
  await expect(app.solve(problem, { solver: 'aso' })).rejects.toThrow('Did you mean "asa"?');
  await expect(app.solve(problem, { sead: 1 })).rejects.toThrow('Did you mean "seed"?');
  await expect(
    app.solve(problem, { solver: 'asa', options: { presset: 'paper' } }),
  ).rejects.toThrow('options.presset: Unknown key "presset". Did you mean "preset"?');
  await expect(app.solve(problem, { options: { preset: 'paper' } })).rejects.toThrow('no options');
});

test("a plugin's local optimiser is the one that solvers get", async () => {
  let descents = 0;
  const idle = {
    *minimize({ start, evaluate }) {
      descents++;
      yield;
      const x = Float64Array.from(start);
      return { x, objective: evaluate(x, new Float64Array(0)), status: 'converged', iterations: 0 };
    },
  };
  const seen = [];
  const spy = provide(
    [LOCAL_OPTIMIZER],
    (optimizer) => (seen.push(optimizer), { ...endless, id: 'spy' }),
  );
  const plugin = definePlugin({ id: 'idle', localOptimizer: idle, solvers: [spy] });
  await createMaintopt({ plugins: [toys, plugin] }).solve(problem, { solver: 'enumeration' });
  expect(seen).toHaveLength(1);
  expect(descents).toBeGreaterThan(0);
});

test('two things with one id are refused', () => {
  expect(() =>
    createMaintopt({ plugins: [toys, definePlugin({ id: 'again', policies: [bowl] })] }),
  ).toThrow(/bowl/);
});
