import { createRandom } from '@maintopt/numerics';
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

/**
 * The cases of Cavalcante, Lopes and Scarf (2018), by an independent implementation. A row is a plan
 * and its cost rate, cycle length and failure probability: the best known, then the printed one.
 */
const CASES: [string, object, (number | null)[][]][] = [
  [
    'table2-case1',
    { variant: 'policy-1' },
    [
      [2, 0.62067, 1.85972, 3.31313, 0.417590177, 2.176160753, 0.06519600074],
      [2, 0.61, 1.86, 3.28, 0.4176255661, 2.175078563, 0.06478856862],
    ],
  ],
  [
    'table2-case2',
    { variant: 'policy-1', timeToDefect: mixed(0.1, 0.8, 1.5, 5) },
    [
      [3, 0.57941, 1.92777, 3.31968, 0.4185425785, 2.224582245, 0.06179853552],
      [4, 0.49, 2, 3.32, 0.420617532, 2.273726752, 0.05831434896],
    ],
  ],
  [
    'table2-case3',
    { variant: 'policy-1', timeToDefect: mixed(0.1, 0.8, 5, 5) },
    [
      [1, 0.96727, 1.82985, 3.30459, 0.4048602022, 2.154474228, 0.06383087016],
      [1, 0.97, 1.83, 3.31, 0.4048648207, 2.154794509, 0.06390543968],
    ],
  ],
  [
    'table2-case4',
    { variant: 'policy-1', timeToDefect: mixed(0.1, 0.4, 2.5, 5) },
    [
      [2, 0.34412, 1.85294, 3.3097, 0.4115117096, 2.127162616, 0.05688374674],
      [2, 0.34, 1.85, 3.9, 0.41382882, 2.136957028, 0.06223070431],
    ],
  ],
  [
    'table2-case5',
    { variant: 'policy-1', timeToDefect: mixed(0.1, 1.6, 2.5, 5) },
    [
      [1, 1.3827, 1.67989, 3.27022, 0.3916640996, 2.092797714, 0.05669206978],
      [1, 1.38, 1.68, 3.27, 0.3916645735, 2.092902775, 0.05671313337],
    ],
  ],
  [
    'table2-case6',
    { variant: 'policy-1', timeToDefect: mixed(0.1, 0.8, 2.5, 2) },
    [
      [8, 0.32074, 2.56592, 4.22605, 0.5648545586, 2.355424338, 0.09578738445],
      [8, 0.32, 2.56, 4.22, 0.5648556766, 2.352503887, 0.0954934236],
    ],
  ],
  [
    'table2-case7',
    { variant: 'policy-1', timeToDefect: { type: 'weibull', scale: 3.6, shape: 5 } },
    [
      [0, null, 1.67846, 3.2484, 0.3112905284, 2.142946616, 0.03319454879],
      [0, null, 1.65, 3.26, 0.3113807654, 2.116771072, 0.03174306889],
    ],
  ],
  [
    'table2-case8',
    { variant: 'policy-1', timeToDefect: mixed(0.2, 0.8, 2.5, 5) },
    [
      [4, 0.37179, 1.99786, 3.36239, 0.4960849455, 2.121619734, 0.07459968664],
      [4, 0.52, 2.15, 3.39, 0.4983985261, 2.227192975, 0.08459128426],
    ],
  ],
  [
    'table2-case9',
    { variant: 'policy-1', opportunityRate: 0 },
    [
      [6, 0.46886, 2.87223, 3.07074, 0.533092424, 2.722140619, 0.07230558984],
      [6, 0.47, 3.07, 3.07, 0.5331031694, 2.721682197, 0.07227128759],
    ],
  ],
  [
    'table2-case10',
    { variant: 'policy-1', opportunityRate: 1 },
    [
      [2, 0.62253, 1.62392, 3.0084, 0.4611513979, 2.21001039, 0.07216669916],
      [2, 0.62, 1.62, 3.01, 0.4611531599, 2.207762084, 0.07207258199],
    ],
  ],
  [
    'table2-case11',
    { variant: 'policy-1', opportunityRate: 4 },
    [
      [3, 0.62468, 2.19472, 3.84664, 0.3902614773, 2.266743554, 0.05523512437],
      [3, 0.62, 2.19, 3.79, 0.3902669478, 2.262806419, 0.05495250645],
    ],
  ],
  [
    'table2-case12',
    { variant: 'policy-1', delayTime: { type: 'exponential', rate: 0.5 } },
    [
      [1, 1.0242, 2.03715, 3.85116, 0.354337198, 2.367667311, 0.05885848043],
      [1, 1.03, 2.04, 3.88, 0.3543432026, 2.370548187, 0.05918403409],
    ],
  ],
  [
    'table2-case13',
    { variant: 'policy-1', delayTime: { type: 'exponential', rate: 2 } },
    [
      [3, 0.43672, 1.73003, 3.01945, 0.4859255835, 2.040561462, 0.07621654663],
      [3, 0.43, 1.72, 3.02, 0.4859483468, 2.032570327, 0.07549689249],
    ],
  ],
  [
    'table2-case14',
    { variant: 'policy-1', delayTime: { type: 'fixed', value: 0 } },
    [
      [0, null, 1.5688, 2.67103, 0.6835499403, 1.858345057, 0.1623616657],
      [0, null, 1.57, 2.67, 0.6835502971, 1.859172927, 0.1624443529],
    ],
  ],
  [
    'table2-case15',
    { variant: 'policy-1', costs: { ...base.costs, inspection: 0.015 } },
    [
      [5, 0.39907, 1.99827, 3.31942, 0.3942554758, 2.265812985, 0.05267198124],
      [4, 0.46, 1.94, 3.28, 0.3953736801, 2.224023887, 0.05442823948],
    ],
  ],
  [
    'table2-case16',
    { variant: 'policy-1', costs: { ...base.costs, inspection: 0.05 } },
    [
      [1, 0.99093, 1.84167, 3.31779, 0.4316357768, 2.173308901, 0.07585578862],
      [1, 0.99, 1.84, 3.32, 0.431636215, 2.172010737, 0.07576925358],
    ],
  ],
  [
    'table2-case17',
    { variant: 'policy-1', costs: { ...base.costs, opportunity: 0.25 } },
    [
      [2, 0.56075, 1.59253, 3.53862, 0.3158011016, 1.956521403, 0.05160450241],
      [2, 0.56, 1.59, 3.54, 0.3158017319, 1.954364064, 0.05148551239],
    ],
  ],
  [
    'table2-case18',
    { variant: 'policy-1', costs: { ...base.costs, opportunity: 1 } },
    [
      [6, 0.46886, 3.06984, 3.07073, 0.5330924242, 2.722133485, 0.07230463918],
      [6, 0.48, 3.12, 3.12, 0.5334179834, 2.754595281, 0.07705111004],
    ],
  ],
  [
    'table2-case19',
    { variant: 'policy-1', costs: { ...base.costs, failure: 2.5 } },
    [
      [1, 1.0143, 2.19859, 4.51829, 0.3227554646, 2.486762396, 0.1211675998],
      [1, 1.01, 2.2, 4.85, 0.3227714729, 2.488636616, 0.1220166465],
    ],
  ],
  [
    'table2-case20',
    { variant: 'policy-1', costs: { ...base.costs, failure: 10 } },
    [
      [5, 0.35732, 1.7866, 2.79975, 0.524664471, 2.065432817, 0.03524261698],
      [6, 0.31, 1.86, 2.81, 0.5263435481, 2.117568066, 0.03445593],
    ],
  ],
  [
    'table3-case1-policy-2',
    { variant: 'policy-2' },
    [
      [8, 0.51014, 2.04056, 4.08112, 0.4104825317, 2.304614441, 0.05129453199],
      [3, 1.02, 2.04, 3.06, 0.4267389938, 2.300506117, 0.07145519984],
    ],
  ],
  [
    'table3-case1-no-opportunities',
    { variant: 'no-opportunities' },
    [
      [6, 0.46886, null, 3.07074, 0.533092424, 2.722140619, 0.07230558984],
      [6, 0.47, null, 3.07, 0.5331031694, 2.721682197, 0.07227128759],
    ],
  ],
  [
    'table3-case1-opportunities-only',
    { variant: 'opportunities-only' },
    [
      [0, null, 1.72823, null, 0.4760166094, 2.130069794, 0.1142108002],
      [0, null, 1.73, null, 0.4760168953, 2.131637494, 0.1143767693],
    ],
  ],
  [
    'table3-case1-age-only',
    { variant: 'age-only' },
    [
      [0, null, null, 2.65783, 0.6238737506, 2.524266355, 0.1437058795],
      [0, null, null, 2.66, 0.6238744343, 2.526124198, 0.1439960763],
    ],
  ],
  [
    'table2-case1-general',
    { variant: 'general' },
    [[6, 0.58283, 2.01046, 3.82814, 0.4075770683, 2.284624061, 0.05427138995]],
  ],
  [
    'table2-case6-general',
    { variant: 'general', timeToDefect: mixed(0.1, 0.8, 2.5, 2) },
    [[20, 0.32633, 2.43713, 7.66119, 0.5488569666, 2.279316663, 0.07509491158]],
  ],
  [
    'table2-case8-general',
    { variant: 'general', timeToDefect: mixed(0.2, 0.8, 2.5, 5) },
    [[10, 0.40398, 2.2028, 4.24648, 0.483091961, 2.247824917, 0.06384470445]],
  ],
  [
    'table2-case20-general',
    { variant: 'general', costs: { ...base.costs, failure: 10 } },
    [[10, 0.33289, 1.8544, 3.50327, 0.4960921588, 2.141200576, 0.03062250018]],
  ],
];

describe('the published cases', () => {
  it.each(CASES)('%s evaluates and solves', async (id, changes, rows) => {
    for (const row of rows) {
      const metrics = await metricsOf(changes, planOf(...row));
      expect(gap(metrics.costRate, row[4])).toBeLessThan(1e-6);
      expect(gap(metrics.cycleLength, row[5])).toBeLessThan(1e-6);
      expect(gap(metrics.failureProbability, row[6])).toBeLessThan(1e-6);
    }
    const result = await app.solve<Plan>(problemOf(changes), { seed: id.length });
    expect(result).toMatchObject({ status: 'converged', warnings: [] });
    expect(gap(result.metrics.costRate, rows[0][4])).toBeLessThan(1e-5);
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
    const [, changes, [optimum]] = CASES[0];
    const result = await app.solve(problemOf(changes), { solver: 'asa', maxEvaluations: 20_000 });
    expect(gap(result.metrics.costRate, optimum[4])).toBeLessThan(0.005);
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
