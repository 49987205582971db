import { createRandom } from '@maintopt/numerics';
import { suite } from '@maintopt/suites';
import { createMaintopt } from '..';

const app = createMaintopt();

const mixed = (weak, weakScale, weakShape, strongShape, unit = 1) => ({
  type: 'mixture',
  components: [
    { weight: weak, type: 'weibull', scale: weakScale * unit, shape: weakShape },
    { weight: 1 - weak, type: 'weibull', scale: 3.6 * unit, shape: strongShape },
  ],
});
const base = {
  timeToDefect: mixed(0.1, 0.8, 2.5, 5),
  delayTime: { type: 'exponential', rate: 1 },
  opportunityRate: 2,
  costs: { inspection: 0.03, preventive: 1, opportunity: 0.5, failure: 5 },
};
const problemOf = (changes = {}, goal = {}) => ({
  policy: 'opportunistic',
  parameters: { ...base, ...changes },
  ...goal,
});
const planOf = (...[inspections, interval, opportunitiesFrom, replaceAt]: (number | null)[]) => ({
  inspections,
  interval,
  opportunitiesFrom,
  replaceAt,
});
type Plan = ReturnType<typeof planOf>;
const metricsOf = async (changes, plan) => (await app.evaluate(problemOf(changes), plan)).metrics;
const gap = (value, expected) => Math.abs(value / expected - 1);

const CASES = suite('opportunistic');

describe('the published cases', () => {
  it.each(CASES)('$id evaluates and solves', async ({ id, problem, optimum, printed, best }) => {
    for (const known of [optimum, ...printed]) {
      const { metrics } = await app.evaluate(problem, known.plan);
      for (const [name, expected] of Object.entries(known.metrics)) {
        expect(gap(metrics[name], expected)).toBeLessThan(1e-6);
      }
    }
    const result = await app.solve<Plan>(problem, { seed: id.length });
    expect(result).toMatchObject({ status: 'converged', warnings: [] });
    expect(gap(result.metrics.costRate, best)).toBeLessThan(1e-5);
  });

  it('compares the variants as Table 3 does', async () => {
    const { variants } = await app.compare<Plan>(problemOf());
    const costs = variants.map(({ name, result }) => [name, result.metrics.costRate.toFixed(3)]);
    expect(Object.fromEntries(costs)).toEqual({
      general: '0.408',
      'policy-1': '0.418',
      'policy-2': '0.410',
      'no-opportunities': '0.533',
      'opportunities-only': '0.476',
      'inspections-only': '0.581',
      'age-only': '0.624',
      'run-to-failure': '1.236',
    });
  });

  it('lets annealing come within 0.5 % of case 1', async () => {
    const [{ problem, best }] = CASES;
    const result = await app.solve(problem, { solver: 'asa', maxEvaluations: 20_000 });
    expect(gap(result.metrics.costRate, best)).toBeLessThan(0.005);
  });
});

describe('the formulas', () => {
  const lifetimes = (scale) => [
    { type: 'weibull', scale, shape: 3 },
    { type: 'weibull', scale, shape: 0.6 },
    { type: 'exponential', mean: scale },
    { type: 'gamma', shape: 0.5, scale },
    { type: 'lognormal', mu: Math.log(scale), sigma: 0.7 },
    { type: 'loglogistic', scale, shape: 4.5 },
    { type: 'gompertz', shape: 0.3, scale },
    { type: 'fixed', value: scale },
    {
      type: 'mixture',
      components: [
        { weight: 0.2, type: 'fixed', value: 0 },
        { weight: 0.3, type: 'fixed', value: scale / 2 },
        { weight: 0.5, type: 'weibull', scale, shape: 2 },
      ],
    },
  ];
  const random = createRandom(3);
  const between = (low, high) => low + (high - low) * random.uniform();
  const plans = {
    general: (step) => planOf(6, step, between(0, 4 * step), between(6, 7) * step),
    'policy-1': (step) => planOf(2, step, between(2, 4) * step, between(4, 7) * step),
    'policy-2': (step) => planOf(5, step, 2 * step, 5 * step),
    'no-opportunities': (step) => planOf(3, step, null, between(3, 7) * step),
    'opportunities-only': (step) => planOf(0, null, between(0, 4 * step), null),
    'inspections-only': (step) => planOf(null, step, null, null),
    'age-only': (step) => planOf(0, null, null, between(3, 7) * step),
    'run-to-failure': () => planOf(0, null, null, null),
  };
  const draws = Object.entries(plans).flatMap(([variant, plan], turn) =>
    Array.from({ length: 10 }, (_, kind) => {
      const delays = [...lifetimes(between(0.3, 1.5)), { type: 'fixed', value: 0 }];
      const changes = {
        variant,
        timeToDefect: lifetimes(between(1, 3))[(kind + turn) % 9],
        delayTime: delays[kind],
        opportunityRate: between(0.2, 3),
      };
      return [variant, kind, changes, plan(between(0.3, 0.8))] as const;
    }),
  );

  async function expectAgreement(changes, plan) {
    const replications = 5000;
    const exact = await metricsOf(changes, plan);
    const { metrics, standardErrors } = await app.evaluate(problemOf(changes), plan, {
      evaluator: 'simulation',
      replications,
    });
    const endings = Object.keys(exact).filter((name) => name.endsWith('Probability'));
    expect(endings.reduce((sum, name) => sum + exact[name], 0)).toBeCloseTo(1, 8);
    for (const name of ['costRate', 'cycleLength', 'expectedInspections', ...endings]) {
      // An event that no history shows has no standard error.
      const error = standardErrors?.[name] || exact.costRate / replications + 1 / replications;
      expect(Math.abs(metrics[name] - exact[name])).toBeLessThan(4 * error + 1e-9);
    }
  }

  it.each(draws)('agree with simulation: %s, delay %i', (_variant, _kind, changes, plan) =>
    expectAgreement(changes, plan),
  );

  it.each([
    ['a defect at an inspection', 1, 0.25, planOf(3, 0.5, 0.5, 2), 'defectFoundProbability'],
    ['a failure at an inspection', 0.75, 0.25, planOf(3, 0.5, 0.5, 2), 'failureProbability'],
    ['a failure at the replacement', 1, 1, planOf(0, null, 1.5, 2), 'failureProbability'],
    ['a defect as the window opens', 1, 0, planOf(0, null, 1, 2), 'failureProbability'],
  ])('settle %s as the process does', async (_, defect, delay, plan, ending) => {
    const changes = {
      timeToDefect: { type: 'fixed', value: defect },
      delayTime: { type: 'fixed', value: delay },
    };
    const waited =
      defect + (ending === 'failureProbability' ? delay : 0) - Number(plan.opportunitiesFrom);
    expect((await metricsOf(changes, plan))[ending]).toBeCloseTo(Math.exp(-2 * waited), 9);
    await expectAgreement(changes, plan);
  });

  it.each([
    [1.02, 3.06],
    [0.1, 0.3],
    [0.7, 2.1],
  ])('pay for the third inspection, every %d, at a replacement at %d', async (interval, age) => {
    const changes = { timeToDefect: { type: 'fixed', value: 10 } };
    for (const options of [{ evaluator: 'exact' }, { evaluator: 'simulation', replications: 10 }]) {
      for (const plan of [planOf(3, interval, null, age), planOf(null, interval, null, age)]) {
        const { metrics } = await app.evaluate(problemOf(changes), plan, options);
        expect(metrics.expectedInspections).toBeCloseTo(3, 12);
      }
    }
  });

  it.each([0.25, 1e-3, 1e-5])('sum endless inspections every %d', async (interval) => {
    // With two exponential stages, every interval is like the first.
    const changes = { timeToDefect: { type: 'exponential', rate: 0.5 } };
    const arising = -Math.expm1(-0.5 * interval);
    const metrics = await metricsOf(changes, planOf(null, interval, null, null));
    expect(gap(metrics.failureProbability, arising)).toBeLessThan(1e-6);
    expect(gap(metrics.expectedInspections, 1 / arising - arising)).toBeLessThan(1e-6);
  });

  it.each([1e-2, 1e-4, 1e-5])('keep the digits of a rare failure, by age %d', async (age) => {
    // X and H are exponential with rate 1, so failures have the density t exp(-t), discounted by 2.
    const changes = { timeToDefect: { type: 'exponential', rate: 1 } };
    const z = 3 * age;
    const expected = (z ** 2 / 2 - z ** 3 / 3 + z ** 4 / 8 - z ** 5 / 30) / 9;
    const { failureProbability } = await metricsOf(changes, planOf(0, null, 0, age));
    expect(gap(failureProbability, expected)).toBeLessThan(1e-6);
  });

  it('tend to no opportunities, and to replacement at once, at extreme rates', async () => {
    const delayTime = { type: 'weibull', scale: 1, shape: 0.7 };
    const costs = { ...base.costs, opportunity: 1 };
    const costAt = async (opportunityRate, plan) =>
      (await metricsOf({ delayTime, costs, opportunityRate }, plan)).costRate;
    const plan = planOf(2, 0.6, 2, 3);
    expect(await costAt(1e-12, plan)).toBeCloseTo(await costAt(0, plan), 8);
    expect(await costAt(1e12, plan)).toBeCloseTo(await costAt(0, planOf(2, 0.6, null, 2)), 8);
  });
});

describe('solving', () => {
  it.each([
    [1e-6, 1e9],
    [1e9, 1e-6],
  ])('finds the same plan with times x %d and costs x %d', async (time, cost) => {
    const { plan, metrics } = await app.solve<Plan>(
      problemOf({
        timeToDefect: mixed(0.1, 0.8, 2.5, 5, time),
        delayTime: { type: 'exponential', mean: time },
        opportunityRate: 2 / time,
        costs: Object.fromEntries(Object.entries(base.costs).map(([key, x]) => [key, x * cost])),
      }),
    );
    expect(plan.inspections).toBe(6);
    expect(gap(plan.interval, 0.58283 * time)).toBeLessThan(1e-3);
    expect(gap(metrics.costRate, (0.4075770683 * cost) / time)).toBeLessThan(1e-6);
  });

  it('meets a constraint at no more cost than any plan of a grid', async () => {
    const constraints = { failureProbability: { max: 0.03 } };
    const problem = problemOf({ variant: 'policy-2', maxInspections: 10 }, { constraints });
    const { metrics } = await app.solve(problem);
    let least = Infinity;
    for (let count = 6; count <= 10; count++) {
      for (let after = 3; after <= count; after++) {
        for (let interval = 0.2; interval < 0.45; interval += 0.02) {
          const plan = planOf(count, interval, after * interval, count * interval);
          const tried = await metricsOf({}, plan);
          if (tried.failureProbability <= 0.03) least = Math.min(least, tried.costRate);
        }
      }
    }
    expect(metrics.failureProbability).toBeLessThanOrEqual(0.03);
    expect(metrics.costRate).toBeLessThanOrEqual(least);
    expect(gap(metrics.costRate, least)).toBeLessThan(0.02);
  });

  it('inspects for life where the unit does not age, unless told a limit', async () => {
    const changes = { timeToDefect: { type: 'exponential', mean: 10 } };
    const free = await app.solve<Plan>(problemOf(changes));
    const forLife = await app.solve(problemOf({ ...changes, variant: 'inspections-only' }));
    const limited = await app.solve<Plan>(problemOf({ ...changes, maxInspections: 5 }));
    expect(free.plan).toMatchObject({ inspections: null, replaceAt: null });
    expect(free.metrics.costRate).toBeCloseTo(forLife.metrics.costRate, 7);
    expect(limited.plan.inspections).toBe(5);
    expect(limited.warnings).toEqual([expect.stringContaining('maxInspections')]);
  });

  it('does nothing, under every variant, where a failure is the cheapest replacement', async () => {
    const changes = { costs: { ...base.costs, failure: 0.4 }, maxInspections: 4 };
    const { variants } = await app.compare(problemOf(changes));
    for (const { result } of variants) expect(result.plan).toEqual(planOf(0, null, null, null));
  });

  it('says why a zero delay time leaves no inspections', async () => {
    const changes = { delayTime: { type: 'fixed', value: 0 }, maxInspections: 4 };
    const { notes } = await app.solve(problemOf(changes));
    expect(notes).toEqual([expect.stringContaining('delay time is 0')]);
  });
});

describe('a plan', () => {
  it('has the same metrics under every variant, but is no candidate outside it', async () => {
    const plan = planOf(6, 0.58, 2, 3.8);
    const expected = await metricsOf({}, plan);
    for (const { name, problem } of app.variants(problemOf({ maxInspections: 6 }))) {
      const result = await app.solve({ ...problem, plan });
      expect(result.baselines.current?.metrics).toEqual(expected);
      expect(result.metrics.costRate < expected.costRate).toBe(name === 'general');
    }
  });

  it('is described in order of age', async () => {
    const { instructions } = await app.evaluate(problemOf(), planOf(2, 1, 1.5, 3));
    expect(instructions.map(({ when }) => when)).toEqual([
      1,
      1.5,
      2,
      3,
      'Defect found, or failure',
    ]);
  });

  it.each([
    [planOf(2, null, null, 3), /plan\.interval.*need an interval/],
    [planOf(4, 1, null, 3), /plan\.inspections.*set inspections to 3/],
    [planOf(0, null, 4, 3), /plan\.opportunitiesFrom.*after replaceAt/],
    [planOf(null, 1e-20, null, null), /plan\.interval.*at least/],
  ])('is refused with the place and the fix: %j', async (plan, message) => {
    await expect(app.evaluate(problemOf(), plan)).rejects.toThrow(message);
  });
});
