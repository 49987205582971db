import { definePlugin } from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import { suite } from '@maintopt/suites';
import { createMaintopt } from '../create-maintopt';

const app = createMaintopt();
const offBy = (value, expected) => Math.abs(value / expected - 1);
const weibull = (scale, shape) => ({ type: 'weibull', scale, shape });
const fixed = (value) => ({ type: 'fixed', value });
const mixture = (weight, first, second) => ({
  type: 'mixture',
  components: [
    { weight, ...first },
    { weight: 1 - weight, ...second },
  ],
});

const base = app.example('fixed-visits').parameters;
const problemOf = (changes = {}, rest = {}) => ({
  policy: 'fixed-visits',
  parameters: { ...base, ...changes },
  ...rest,
});
const withVisitCost = (visit) => ({ costs: { ...base.costs, visit } });

const cases = suite('fixed-visits');

test.each(cases)('$id evaluates to the reference, and is solved', async (each) => {
  const {
    problem,
    printed: [known],
    optimum,
    best,
  } = each;
  const { metrics } = await app.evaluate(problem, known.plan);
  for (const [name, expected] of Object.entries(known.metrics)) {
    expect(offBy(metrics[name], expected)).toBeLessThan(1e-6);
  }

  const solved = await app.solve(problem);
  expect(solved.plan).toStrictEqual(optimum.plan);
  expect(offBy(solved.metrics[solved.objective.metric], best)).toBeLessThan(1e-6);
  expect(solved.warnings).toEqual([]);
});

const LIFETIMES = [
  (size) => weibull(size, 0.6),
  (size) => weibull(size, 3),
  (size) => ({ type: 'exponential', mean: size }),
  (size) => ({ type: 'gamma', shape: 2.5, scale: size / 2.5 }),
  (size) => ({ type: 'lognormal', mu: Math.log(size), sigma: 0.6 }),
  (size) => ({ type: 'loglogistic', scale: size, shape: 4.5 }),
  (size) => ({ type: 'gompertz', shape: 0.2, scale: size / 2 }),
  (size) => fixed(size),
  (size) => mixture(0.25, fixed(0), weibull(size, 2)),
  (size) => mixture(0.4, fixed(size / 2), weibull(size, 4)),
];

function randomPlan(random) {
  const inspectEvery = 1 + random.integer(3);
  const inspections = random.integer(5);
  const late = random.integer(2) ? inspections * inspectEvery + 1 + random.integer(5) : null;
  const last = (late ?? inspections * inspectEvery) + 1 + random.integer(8);
  return {
    // At 0.5 and 1, the fixed times fall exactly on visits.
    visitInterval: [0.5, 1, 0.5 + random.uniform()][random.integer(3)],
    inspectEvery,
    inspections,
    lateInspectionsFrom: late,
    replaceAtVisit: random.integer(4) ? last : null,
  };
}

const EXTENDED = {
  visitInterval: 'free',
  inspectEvery: 'free',
  lateInspections: true,
  ...withVisitCost(0.05),
};

describe.each(['next-visit', 'published'])('under the rule %s', (defaultRule) => {
  test.each(LIFETIMES.map((_, index) => index))(
    'simulation agrees for lifetime %d',
    async (index) => {
      const random = createRandom(index).stream(defaultRule.length);
      for (let turn = 0; turn < 5; turn++) {
        const problem = problemOf({
          ...EXTENDED,
          timeToDefect: LIFETIMES[index](4),
          delayTime: LIFETIMES[(index + 2 * turn + defaultRule.length) % LIFETIMES.length](1),
          defaultProbability: turn === 0 ? 0 : turn === 1 ? 1 : random.uniform(),
          defaultRule,
        });
        const plan = randomPlan(random);
        const replications = 10_000;
        const exact = await app.evaluate(problem, plan);
        const simulated = await app.evaluate(problem, plan, { replications });
        // A standard error means little for an outcome seen only a few times.
        const { failureProbability: failed } = exact.metrics;
        const rare = replications * Math.min(failed, 1 - failed) < 30;
        const names = rare ? ['costRate', 'cycleLength'] : Object.keys(exact.metrics);
        for (const name of names) {
          const value = exact.metrics[name];
          const allowed = 4 * simulated.standardErrors[name] + (rare ? 1e-3 : 1e-9) * value + 1e-12;
          expect(Math.abs(simulated.metrics[name] - value)).toBeLessThanOrEqual(allowed);
        }
      }
    },
  );

  test('a plan without end is the limit of long ones, in a heavy tail too', async () => {
    const timeToDefect = { type: 'loglogistic', scale: 3, shape: 3 };
    const problem = problemOf({
      timeToDefect,
      defaultRule,
      inspectEvery: 2,
      lateInspections: true,
    });
    for (const lateInspectionsFrom of [null, 9]) {
      const plan = { inspections: 2, lateInspectionsFrom };
      const never = await app.evaluate(problem, { ...plan, replaceAtVisit: null });
      const long = await app.evaluate(problem, { ...plan, replaceAtVisit: 40_000 });
      for (const name of Object.keys(cases[0].printed[0].metrics)) {
        expect(offBy(never.metrics[name], long.metrics[name])).toBeLessThan(1e-7);
      }
    }
  });
});

test('a fixed life that ends on a visit has ended by then, whatever the rounding', async () => {
  const problem = problemOf({
    timeToDefect: fixed(2.1),
    delayTime: fixed(0),
    visitInterval: 0.7,
    defaultProbability: 0,
  });
  for (const options of [{}, { replications: 10 }]) {
    const { metrics } = await app.evaluate(
      problem,
      { inspections: 0, replaceAtVisit: null },
      options,
    );
    expect(metrics.cycleLength).toBeCloseTo(2.1, 9);
  }
});

describe('against trying every plan', () => {
  const GOALS = {
    cheapest: {},
    available: { constraints: { availability: { min: 0.99 } } },
    reliable: {
      objective: { maximize: 'meanTimeBetweenFailures' },
      constraints: { costRate: { max: 0.42 } },
    },
  };
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

  function* plans({ intervals = [undefined], spacings = [undefined], late = false, last }) {
    for (const visitInterval of intervals) {
      for (const inspectEvery of spacings) {
        const every = inspectEvery ?? 1;
        for (const replaceAtVisit of range(1, last)) {
          for (const inspections of range(0, Math.floor((replaceAtVisit - 1) / every))) {
            const starts = late ? range(inspections * every + 1, replaceAtVisit - 1) : [];
            for (const lateInspectionsFrom of [null, ...starts]) {
              yield {
                visitInterval,
                inspectEvery,
                inspections,
                lateInspectionsFrom,
                replaceAtVisit,
              };
            }
          }
        }
      }
    }
  }

  // The lifetimes are the application's own, caught on their way into a policy.
  async function modelOf(problem) {
    const { policy, parameters } = app.check(problem);
    let model;
    const prepare = (_, lifetimes) => (model = policy.prepare(parameters, lifetimes));
    const spy = definePlugin({ id: 'spy', policies: [{ ...policy, id: 'spy', prepare }] });
    await createMaintopt({ plugins: [spy] }).solve(
      { ...problem, policy: 'spy' },
      { maxEvaluations: 1 },
    );
    return model;
  }

  describe.each([
    ['two phases', { visitInterval: 0.5 }, { last: 40 }],
    [
      '140 visits a life',
      { visitInterval: 0.07, costs: { ...base.costs, inspection: 0.01 } },
      { last: 200 },
    ],
    [
      'every N-th visit, and late',
      { visitInterval: 0.4, inspectEvery: 'free', lateInspections: true },
      { spacings: range(1, 8), late: true, last: 30 },
    ],
    [
      'a free interval',
      { visitInterval: 'free', ...withVisitCost(0.02) },
      { intervals: range(30, 160).map((step) => step / 100), last: 24 },
    ],
  ])('%s', (_, changes, grid) => {
    test.each(Object.keys(GOALS))('%s', async (goal) => {
      const problem = problemOf(changes, GOALS[goal]);
      const model = await modelOf(problem);
      let least = Infinity;
      for (const plan of plans(grid)) {
        const { cost, length, uptime, failed } = model.exact(plan);
        if (goal === 'available' && uptime / length < 0.99) continue;
        if (goal === 'reliable' && cost / length > 0.42) continue;
        least = Math.min(least, (goal === 'reliable' ? failed : cost) / length);
      }
      const { status, metrics } = await app.solve(problem);
      const found = goal === 'reliable' ? 1 / metrics.meanTimeBetweenFailures : metrics.costRate;
      expect(status).toBe('converged');
      expect(found / least).toBeLessThan(1 + 2e-6);
      expect(found / least).toBeGreaterThan(0.98);
    });
  });
});

test.each([1e-6, 1e9])('gives the same plan in units of %d', async (unit) => {
  const inUnits = (time) =>
    problemOf({
      visitInterval: 'free',
      timeToDefect: mixture(0.2, weibull(time, 3), weibull(10 * time, 3)),
      delayTime: { type: 'exponential', mean: 2 * time },
      costs: {
        inspection: 0.1 * time,
        preventive: time,
        failure: 4 * time,
        downtime: 2,
        visit: 0.02 * time,
      },
    });
  const { plan } = await app.solve(inUnits(1));
  const { plan: scaled } = await app.solve(inUnits(unit));
  expect({ ...scaled, visitInterval: scaled.visitInterval / unit }).toEqual({
    ...plan,
    visitInterval: expect.closeTo(plan.visitInterval, 3),
  });
});

test('annealing finds the optimum with 20,000 evaluations', async () => {
  const gaps = [];
  for (let seed = 1; seed <= 10; seed++) {
    const options = { solver: 'asa', seed, maxEvaluations: 20_000 };
    const { metrics } = await app.solve(cases[0].problem, options);
    gaps.push(offBy(metrics.costRate, cases[0].best));
  }
  expect(gaps.sort((a, b) => a - b)[5]).toBeLessThan(0.005);
});

test('reports a bound that holds the plan back', async () => {
  const capped = await app.solve(problemOf({ maxInspections: 1 }));
  expect(capped.warnings).toEqual([expect.stringMatching(/maxInspections/)]);
  const costs = { ...base.costs, downtime: 0, visit: 0.1 };
  const abandoned = await app.solve(problemOf({ visitInterval: 'free', costs }));
  expect(abandoned.warnings).toEqual([expect.stringMatching(/longest visitInterval/)]);
});

test('each variant is no worse than the one that it widens', async () => {
  const { variants } = await app.compare(problemOf(withVisitCost(0.02)));
  const [stated, none, nth, late, both, free] = variants.map(
    ({ result }) => result.metrics.costRate,
  );
  for (const [wider, narrower] of [
    [stated, none],
    [nth, stated],
    [late, stated],
    [both, nth],
    [both, late],
    [free, stated],
  ]) {
    expect(wider).toBeLessThanOrEqual(narrower * (1 + 1e-6));
  }
});

test('describes a plan by visits and ages', async () => {
  const plan = {
    visitInterval: 0.5,
    inspectEvery: 2,
    inspections: 3,
    lateInspectionsFrom: 11,
    replaceAtVisit: 15,
  };
  const { instructions } = await app.evaluate(problemOf(EXTENDED), plan);
  expect(instructions.map(({ when }) => when)).toEqual([
    'Every 0.5000',
    'Visits 2 to 6, in steps of 2 (ages 1.000 to 3.000)',
    'Visits 11 and 13 (ages 5.500 and 6.500)',
    'Visit 15 (age 7.500)',
    'Any visit',
  ]);
});

test.each([
  [{}, { inspections: 7 }, /Visit 7 is not after the last early inspection/],
  [{ inspectEvery: 4 }, {}, /at visit 8/],
  [{}, { inspectEvery: 2 }, /parameters.inspectEvery is 1/],
  [{}, { lateInspectionsFrom: 5 }, /lateInspections to true/],
  [{ lateInspections: true }, { lateInspectionsFrom: 7 }, /first late inspection/],
  [{ visitInterval: 'free' }, {}, /needs a cost per visit/],
  [{ visitInterval: 'fre' }, {}, /"free"/],
  [EXTENDED, {}, /must give the interval/],
  [{ visitInterval: 1e-6 }, {}, /Check the units/],
  [EXTENDED, { visitInterval: 1e-6 }, /Check the units/],
])('refuses %j with %j', async (changes, plan, message) => {
  const evaluation = app.evaluate(problemOf(changes), {
    inspections: 2,
    replaceAtVisit: 7,
    ...plan,
  });
  await expect(evaluation).rejects.toThrow(message);
});
