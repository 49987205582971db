import { suite } from '@maintopt/suites';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { createMaintopt, type Result } from '../index';

const app = createMaintopt();
const example = app.example('inspection-frequency');
const withParameters = (changes) => ({
  ...example,
  parameters: { ...example.parameters, ...changes },
});
const evaluate = (changes, interval, replications = 8000) =>
  app.evaluate(withParameters(changes), { interval }, { replications });
const solve = (problem, options?) => app.solve<{ interval: number }>(problem, options);

function expectWithinNoise({ metrics, standardErrors }: Result, metric, truth) {
  expect(Math.abs(metrics[metric] - truth)).toBeLessThan(4 * standardErrors[metric]);
}

describe('the case study', () => {
  const [{ problem, printed }] = suite('inspection-frequency');

  test.each(printed)('agrees with the reference at $plan.interval hours', async (known) => {
    const { totalCost: cost, conditionalValueAtRisk: risk, failures } = known.metrics;
    const { metrics, standardErrors } = await app.evaluate(problem, known.plan, {
      replications: 8000,
    });
    expect(Math.abs(metrics.totalCost / cost - 1)).toBeLessThan(0.01);
    expect(Math.abs(metrics.conditionalValueAtRisk / risk - 1)).toBeLessThan(0.01);
    const both = Math.hypot(known.standardErrors.totalCost, standardErrors.totalCost);
    expect(Math.abs(metrics.totalCost - cost)).toBeLessThan(4 * both);
    expect(Math.abs(metrics.failures - failures)).toBeLessThan(5 * standardErrors.failures);
  });

  test('is the example file', () => {
    const file = join(__dirname, '../../../../examples/inspection-frequency.yaml');
    expect(parse(readFileSync(file, 'utf8'))).toEqual(example);
  });

  test('has parts that add up', async () => {
    const { metrics: m } = await evaluate({}, 100, 500);
    const total = m.inspectionCost + m.labourCost + m.sparePartsCost + m.downtimeCost;
    expect(total / m.totalCost).toBeCloseTo(1, 12);
    expect(m.repairsAtLevel1 + m.repairsAtLevel2).toBeCloseTo(m.preventiveRepairs, 9);
    expect(m.availability).toBeCloseTo(8760 / (8760 + m.downtime), 12);
    expect(m.valueAtRisk).toBeGreaterThan(m.totalCost);
    expect(m.conditionalValueAtRisk).toBeGreaterThan(m.valueAtRisk);
  });

  test('is cheapest at 60 hours, and least risky at 50', async () => {
    expect((await solve(example, { precision: 0.004 })).plan.interval).toBe(60);
    const objective = { minimize: 'conditionalValueAtRisk' };
    expect((await solve({ ...example, objective }, { precision: 0.005 })).plan.interval).toBe(50);
  });

  test('takes a limit on failures', async () => {
    const problem = { ...example, constraints: { failures: { max: 2 } } };
    const { plan, constraints } = await solve(problem, { precision: 0.01 });
    expect(plan.interval).toBe(40);
    expect(constraints).toMatchObject([{ miss: 0, confirmed: true }]);
  });

  test('has its optimum near 60 hours among all intervals', async () => {
    const { plan } = await solve(withParameters({ intervals: undefined }), {
      maxEvaluations: 60,
      replications: 500,
    });
    expect(Math.abs(plan.interval - 62)).toBeLessThan(7);
  });

  test.each([1e-6, 1e9])('gives the same figures with times scaled by %d', async (scale) => {
    const scaled = (k) => ({
      horizon: 8760 * k,
      lifetime: { type: 'weibull', scale: 250 * k, shape: 2.5 },
      intervals: undefined,
    });
    const { metrics } = await evaluate(scaled(scale), 20 * scale, 500);
    expect(metrics).toMatchObject({
      totalCost: (await evaluate(scaled(1), 20, 500)).metrics.totalCost,
    });
  });
});

describe('closed forms', () => {
  test('without inspections, failures follow the renewal function', async () => {
    // For an Erlang life of two stages at rate r, M(t) = r t / 2 - (1 - exp(-2 r t)) / 4.
    const lifetime = { type: 'gamma', shape: 2, scale: 100 };
    for (const horizon of [80, 1000]) {
      const renewals = horizon / 200 - (1 - Math.exp(-horizon / 50)) / 4;
      const result = await evaluate({ lifetime, horizon }, null, 30_000);
      expectWithinNoise(result, 'failures', renewals);
      expectWithinNoise(result, 'totalCost', renewals * (9 + 9040 * 9));
      expect(result.metrics.inspections).toBe(0);
    }
  });

  const steady = {
    horizon: 1000,
    lifetime: { type: 'fixed', value: 100 },
    failure: { repairTime: 10 },
    costs: { inspectionRate: 1, downtimeRate: 100 },
  };

  test.each([
    [30, { inspections: 33, repairsAtLevel1: 16, repairsAtLevel2: 0, totalCost: 33 + 16 * 225 }],
    [45, { inspections: 22, repairsAtLevel1: 0, repairsAtLevel2: 11, totalCost: 22 + 11 * 450 }],
    [50, { inspections: 10, preventiveRepairs: 0, failures: 10, totalCost: 10 + 10 * 1000 }],
  ])('a fixed life inspected every %d can be counted by hand', async (interval, expected) => {
    expect((await evaluate(steady, interval, 10)).metrics).toMatchObject(expected);
  });

  test('an amount is cut at 0', async () => {
    const costs = { inspectionRate: 0, spareParts: { mean: 0, sd: 1 } };
    const result = await evaluate({ ...steady, costs }, null);
    expectWithinNoise(result, 'totalCost', 10 / Math.sqrt(2 * Math.PI));
  });

  test('a normal total has the normal tail', async () => {
    const costs = { inspectionRate: 0, spareParts: { mean: 100, sd: Math.sqrt(0.1) } };
    const result = await evaluate({ ...steady, costs, riskLevel: 0.99 }, null);
    expectWithinNoise(result, 'valueAtRisk', 1002.326348);
    expectWithinNoise(result, 'conditionalValueAtRisk', 1002.665214);
  });

  const levels = [
    { name: 'worn', repairTime: 1 },
    { name: 'severe', repairTime: 2 },
  ];
  const stateMatrix = { ages: [20, 60], probabilities: { worn: [0.2, 0.4], severe: [0, 0.2] } };

  test.each([
    [10, 0.1, 0],
    [30, 0.25, 0.05],
    [90, 0.4, 0.2],
  ])('a state matrix gives the findings at age %d', async (age, worn, severe) => {
    const result = await evaluate({ ...steady, levels, stateMatrix, horizon: age }, age);
    expectWithinNoise(result, 'repairsAtLevel1', worn);
    if (severe > 0) expectWithinNoise(result, 'repairsAtLevel2', severe);
    else expect(result.metrics.repairsAtLevel2).toBe(0);
  });

  test('under a state matrix, failures still come from the lifetime', async () => {
    // The unit fails at 100 if it passes at 40 and at 80.
    const result = await evaluate({ ...steady, levels, stateMatrix, horizon: 100 }, 40);
    expectWithinNoise(result, 'failures', 0.6 * 0.4);
  });

  test('where inspections find nothing, the best plan has none', async () => {
    const { plan } = await solve(withParameters({ levels: [] }), { precision: 0.01 });
    expect(plan.interval).toBeNull();
  });
});

test('a history is one that evaluate simulates, event by event', async () => {
  const { events, paths } = app.history(example, { interval: 100 }, { seed: 3 });
  const options = { seed: 3, replications: 2 };
  const { metrics, standardErrors } = await app.evaluate(example, { interval: 100 }, options);
  // Each of two histories lies one standard error from their mean.
  const cost = events.reduce((sum, event) => sum + event.cost, 0);
  expect(Math.abs(cost - metrics.totalCost) / standardErrors.totalCost).toBeCloseTo(1, 6);
  expect(new Set(events.map(({ kind }) => kind))).toEqual(
    new Set(['inspection', 'repair', 'failure']),
  );
  const [{ points, failureLevel }] = paths;
  for (const list of [events, points]) {
    const times = list.map(({ time }) => time);
    expect(times).toEqual([...times].sort((a, b) => a - b));
  }
  expect(points.filter(({ level }) => level === failureLevel).map(({ time }) => time)).toEqual(
    events.filter(({ kind }) => kind === 'failure').map(({ time }) => time),
  );
});

describe('bad input', () => {
  const worn = { name: 'worn', repairTime: 1 };
  const matrix = (ages, probabilities) => ({
    levels: [worn],
    stateMatrix: { ages, probabilities },
  });
  const late = { ...worn, fromLifeFraction: 0.8 };

  test.each([
    [{ levels: [worn] }, /levels.0.fromLifeFraction.*add a stateMatrix/],
    [{ levels: [late, { ...late, name: 'early' }] }, /levels.1.fromLifeFraction.*not after/],
    [{ levels: [late, { ...late, fromLifeFraction: 0.9 }] }, /levels.1.name.*Another level/],
    [{ ...matrix([1], { worn: [0] }), levels: [late] }, /Remove one of the two/],
    [matrix([1, 2], { worn: [0.1] }), /probabilities.worn.*each of the 2 ages/],
    [matrix([2, 1], { worn: [0.1, 0.2] }), /ages.1.*increasing/],
    [matrix([1], { wron: [0.1] }), /probabilities.wron.*worn/],
    [{ intervals: { from: 9, to: 3 } }, /intervals.to.*Swap/],
    [{ intervals: { from: 1, to: 100, step: 1e-9 } }, /intervals.step.*5000 intervals/],
    [{ intervals: { from: 1e-9, to: 1 } }, /intervals.from.*at least 0.0876/],
    [{ lifetime: { type: 'weibull', scale: 1e-3, shape: 2 } }, /horizon.*100000 lives/],
    [{ lifetime: { type: 'weibull', scale: 1e-25, shape: 0.05 } }, /horizon.*100000 lives/],
    [{ riskLevel: 95 }, /riskLevel.*as 0.95/],
    [{ inspectionTime: { mean: 1 } }, /inspectionTime.sd.*missing/],
  ])('%j is refused', (changes, message) => {
    expect(() => app.check(withParameters(changes))).toThrow(message);
  });

  test('an interval that would never finish is refused', () => {
    const problem = { ...example, plan: { interval: 1e-9 } };
    expect(() => app.check(problem)).toThrow(/plan.interval.*at least 0.0876/);
  });
});
