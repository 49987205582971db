import { of } from 'rxjs';
import {
  createMaintopt,
  definePlugin,
  definePolicy,
  defineSolver,
  integer,
  real,
  z,
} from './index';

/** Histories simulated, by plan. */
const histories = new Map<number, number>();
const allHistories = () => [...histories.values()].reduce((sum, count) => sum + count, 0);

/**
 * A third party's policy: the cost is 1 + curve (x - 5)², and the risk 1 - x / 10. Some of the
 * noise is shared by all plans, and some is each plan's own.
 */
const bowl = definePolicy({
  id: 'bowl',
  summary: 'A noisy parabola.',
  parameters: () =>
    z.strictObject({
      curve: z.number().default(0.01),
      own: z.number().default(0.3),
      real: z.boolean().default(false),
      tail: z.boolean().default(false),
      busy: z.number().default(0),
    }),
  plan: z.strictObject({ x: z.number() }),
  metrics: ({ tail }) => ({
    cost: { label: 'Cost', unit: 'cost', of: 'cost' },
    risk: { label: 'Risk', unit: 'probability', of: 'failed' },
    perFailure: { label: 'Loss per failure', unit: 'cost', of: 'failed', per: 'failed' },
    ...(tail && {
      worst: {
        label: 'Worst',
        unit: 'cost',
        of: 'cost',
        tail: { statistic: 'valueAtRisk', level: 0.9 },
      },
    }),
  }),
  example: { parameters: {}, plan: { x: 5 } },
  prepare: (given) => ({
    space: { variables: { x: (given.real ? real : integer)({ min: 0, max: 10, atMax: null }) } },
    runToFailure: { x: 0 },
    toPlan: ({ x }) => ({ x: x as number }),
    toPoint: ({ x }) => ({ x }),
    exact: ({ x }) => ({ cost: 1 + given.curve * (x - 5) ** 2, failed: 1 - x / 10 }),
    simulate({ x }, random) {
      histories.set(x, (histories.get(x) ?? 0) + 1);
      if (given.busy) for (const end = performance.now() + given.busy; performance.now() < end;);
      const shared = -Math.log(random.uniform()) - 1;
      const failed = Number(random.uniform() > x / 10);
      const own = given.own * random.stream(Math.round(x)).normal();
      return { cost: 1 + given.curve * (x - 5) ** 2 + shared + own, failed };
    },
  }),
});

/** For each point that the script evaluates: its score, and the histories that it took. */
const script = { points: [] as number[], seen: [] as { objective: number; histories: number }[] };
const scripted = defineSolver({
  id: 'scripted',
  summary: 'Evaluates the points of the script.',
  handles: ['integers', 'constraints', 'noise'],
  solve(search) {
    script.seen = script.points.map((x) => {
      const before = allHistories();
      return { ...search.evaluate({ x }), histories: allHistories() - before };
    });
    return of({ status: 'converged' as const });
  },
});

const app = createMaintopt({
  plugins: [definePlugin({ id: 'test', policies: [bowl], solvers: [scripted] })],
});
const problem = (parameters = {}, rest = {}) => ({ policy: 'bowl', parameters, ...rest });
const solve = (given, options = {}) =>
  app.solve<{ x: number }>(given, { evaluator: 'simulation', solver: 'enumeration', ...options });
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const covers = ([low, high]: readonly number[], truth) => Number(low <= truth && truth <= high);

test('over 200 seeds, the intervals of an optimum cover the truth 90 to 99 % of the time', async () => {
  // Nearly level plans with much noise of their own: the search's winner is mostly the luckiest.
  const level = problem({ curve: 0.002, own: 1 });
  const covered = { cost: 0, saving: 0 };
  script.points = [3, 4, 5, 6, 7];
  for (const seed of seeds(200)) {
    const { plan, intervals, baselines } = await solve(level, {
      seed,
      solver: 'scripted',
      precision: 0.3,
    });
    const truth = await app.evaluate(level, plan);
    covered.cost += covers(intervals.cost, truth.metrics.cost);
    covered.saving += covers(
      baselines.runToFailure.savingInterval,
      truth.baselines.runToFailure.saving,
    );
  }
  for (const count of Object.values(covered)) {
    expect(count).toBeGreaterThanOrEqual(180);
    expect(count).toBeLessThanOrEqual(198);
  }
});

test('so do those of a cost rate, for age replacement', async () => {
  const ages = app.example('age-replacement');
  let covered = 0;
  for (const seed of seeds(200)) {
    const options = { seed, solver: 'random-search', maxEvaluations: 10, replications: 500 };
    const { plan, intervals } = await solve(ages, options);
    covered += covers(intervals.costRate, (await app.evaluate(ages, plan)).metrics.costRate);
  }
  expect(covered).toBeGreaterThanOrEqual(180);
  expect(covered).toBeLessThanOrEqual(198);
});

describe('a race', () => {
  test('spends little on poor plans, nothing on known ones, and scores all alike', async () => {
    script.points = [5, 10, 4, 10, 5];
    const { plan } = await solve(problem({ own: 0.02 }), { solver: 'scripted', precision: 0.01 });
    const [best, poor, close, ...again] = script.seen;
    expect(plan.x).toBe(5);
    expect(poor.histories).toBeLessThan(best.histories / 100);
    expect(again).toEqual([poor, best].map((score) => ({ ...score, histories: 0 })));
    // On their own histories alone, these would be off by some 0.1.
    expect(poor.objective - best.objective).toBeCloseTo(0.25, 1.7);
    expect(close.objective - best.objective).toBeCloseTo(0.01, 1.7);
  });

  test('gives every plan the same effort if that is fixed', async () => {
    script.points = [5, 10];
    const { replications } = await solve(problem(), { solver: 'scripted', replications: 300 });
    expect([replications, ...script.seen.map((each) => each.histories)]).toEqual([300, 300, 300]);
  });

  test('is fixed by its seed', async () => {
    const run = async (seed) => ({
      ...(await solve(problem(), { seed, precision: 0.05 })),
      seconds: 0,
    });
    expect(await run(1)).toEqual(await run(1));
    expect((await run(2)).metrics).not.toEqual((await run(1)).metrics);
  });
});

describe('runners-up', () => {
  test('are named where they cannot be told from the winner', async () => {
    const { plan, notes, runnersUp } = await solve(problem({ curve: 0 }), { replications: 500 });
    expect(runnersUp.length).toBeGreaterThan(0);
    expect(notes).toEqual([expect.stringContaining(`x ${runnersUp[0].plan.x}`)]);
    for (const other of runnersUp) {
      expect(other.plan).not.toEqual(plan);
      expect(covers(other.gapInterval, 0)).toBe(1);
    }
  });

  test('are not those that lose clearly, nor the same plan again', async () => {
    expect(await solve(problem({ curve: 0.1 }), { replications: 2000 })).toMatchObject({
      plan: { x: 5 },
      runnersUp: [],
      notes: [],
    });
    script.points = [5.49, 5.51];
    const twins = problem({ real: true, curve: 0.1 });
    expect((await solve(twins, { solver: 'scripted', replications: 500 })).runnersUp).toEqual([]);
  });
});

describe('a constraint', () => {
  const limited = (max, parameters = {}) => problem(parameters, { constraints: { risk: { max } } });
  const evaluate = (max, x, seed = 1) =>
    app.evaluate(limited(max), { x }, { seed, replications: 2000 });

  test('that binds is kept with a margin', async () => {
    script.points = seeds(30).map((step) => 7.6 + step / 30);
    for (const seed of seeds(20)) {
      const options = { seed, solver: 'scripted', replications: 1000 };
      const { plan, status } = await solve(limited(0.2, { real: true, own: 0 }), options);
      expect(status).toBe('converged');
      expect(plan.x).toBeGreaterThan(8);
    }
  });

  test('is left open by a plan on its limit', async () => {
    const results = await Promise.all(seeds(40).map((seed) => evaluate(0.2, 8, seed)));
    const open = results.filter(({ constraints }) => !constraints[0].confirmed);
    expect(open.length).toBeGreaterThan(34);
    expect(open.some(({ constraints }) => constraints[0].miss > 0)).toBe(true);
    for (const { status, warnings } of open) {
      expect(status).toBe('converged');
      expect(warnings).toEqual([
        expect.stringMatching(/^Risk cannot be confirmed to be at most 0.2/),
      ]);
    }
  });

  test('that is clearly missed makes the plan infeasible', async () => {
    expect((await evaluate(0.2, 7)).status).toBe('infeasible');
  });

  test('is not confirmed by seeing no failure in too few histories', async () => {
    const { constraints, metrics, warnings } = await evaluate(1e-6, 10);
    expect(constraints).toMatchObject([{ value: 0, confirmed: false }]);
    expect(metrics.perFailure).toBe(Infinity);
    expect(warnings).toContainEqual(expect.stringMatching(/^Loss per failure cannot be estimated/));
  });
});

describe('effort', () => {
  test.each([0.02, 0.005])('reaches a precision of %d without much to spare', async (precision) => {
    const { metrics, intervals, warnings } = await app.evaluate(problem(), { x: 5 }, { precision });
    const reached = (intervals.cost[1] - metrics.cost) / metrics.cost;
    expect(reached).toBeLessThanOrEqual(precision);
    expect(reached).toBeGreaterThan(0.8 * precision);
    expect(warnings).toEqual([]);
  });

  test('ends at the time limit, and says what it fell short of', async () => {
    const { warnings } = await solve(problem(), { precision: 1e-6, timeLimit: 0.3 });
    expect(warnings).toEqual([expect.stringMatching(/^The time limit .* precision of 0.0001 %/)]);
  });

  test('ends when cancelled, however much was asked for', async () => {
    const options = { replications: 1e8, signal: AbortSignal.timeout(50) };
    const { status, replications, intervals } = await solve(problem(), options);
    expect(status).toBe('cancelled');
    expect(replications).toBeLessThan(1e7);
    expect(intervals.cost.every(Number.isFinite)).toBe(true);
  });

  test('shrinks for histories that are slow for other reasons than their draws', async () => {
    script.points = [5];
    const slow = problem({ busy: 0.1, curve: 1, own: 0 });
    const { warnings } = await solve(slow, { solver: 'scripted', precision: 0.1 });
    expect(script.seen[0].histories).toBeLessThanOrEqual(256);
    expect(warnings).toEqual([expect.stringContaining('the clock set the effort')]);
  });

  test.each([
    [{ precision: 0.01, replications: 100 }, /not both/],
    [{ precision: 5 }, /Write 0.5 % as 0.005/],
    [{ precision: 0.01, evaluator: 'exact' }, /takes no precision. Use simulation/],
  ])('of %j is refused', async (options, message) => {
    await expect(solve(problem(), options)).rejects.toThrow(message);
  });
});

test('formulas do not stand in for a tail', async () => {
  const risky = problem({ tail: true, curve: 100 }, { plan: { x: 1 } });
  expect((await app.evaluate(risky)).evaluator).toBe('simulation');
  await expect(solve(risky, { evaluator: 'exact' })).rejects.toThrow(/"Worst" is not one/);
});
