import { fleetTask } from '@maintopt/fleet';
import { createRandom } from '@maintopt/numerics';
import { createMaintopt } from 'maintopt';

const app = createMaintopt();
const weibull = (scale, shape) => ({ type: 'weibull', scale, shape });
const stages = { timeToDefect: weibull(5, 2.5), delayTime: { type: 'exponential', mean: 1.5 } };

/** Inspections, preventive replacements, failures and spend, by period. */
function forecast(problem, plan, ages, period, periods) {
  const study = { problem, options: {}, paths: [] };
  const groups = [{ key: '[]', plan, ages }];
  const batch = { kind: 'forecast', study, calendar: { period, periods }, groups };
  const { amounts, omitted } = fleetTask(batch, { app });
  const rows = Array.from({ length: periods }, (_, at) => amounts.slice(4 * at, 4 * at + 4));
  return { rows, omitted: omitted[0] };
}

const ageProblem = (lifetime) => ({
  policy: 'age-replacement',
  parameters: { lifetime, costs: { preventive: 1, failure: 10 }, discountRate: 0.1 },
});

test('follows the renewal function of a gamma life of shape 2, from any age', () => {
  const problem = ageProblem({ type: 'gamma', shape: 2, scale: 1 });
  for (const age of [0, 0.7, 6]) {
    // A unit is in the second of two exponential stages with this chance, which tends to a half.
    const late = age / (1 + age);
    const failuresBy = (t) => t / 2 + ((late - 0.5) * (1 - Math.exp(-2 * t))) / 2;
    forecast(problem, { replaceAt: null }, [age], 0.5, 12).rows.forEach((row, at) => {
      const failures = failuresBy((at + 1) / 2) - failuresBy(at / 2);
      expect(Math.abs(row[2] / failures - 1)).toBeLessThan(1e-3);
      expect(row[3]).toBeCloseTo(10 * row[2], 12);
    });
  }
});

test.each([
  ['just before the end of a period', 2.999, 0, [0, 0, 1, 0, 0, 1, 0, 0]],
  ['on the start of one', 3, 1, [0, 0, 1, 0, 0, 1, 0, 0]],
  ['that is due now', 3, 3, [1, 0, 0, 1, 0, 0, 1, 0]],
  ['that is overdue', 2.5, 7, [1, 0, 1, 0, 0, 1, 0, 1]],
])('puts a replacement %s in the right period', (_, replaceAt, age, expected) => {
  const { rows } = forecast(ageProblem({ type: 'fixed', value: 9 }), { replaceAt }, [age], 1, 8);
  expect(rows).toEqual(expected.map((count) => [0, count, 0, count]));
});

test('leaves out, with the reason, what it cannot follow', () => {
  const problem = ageProblem(weibull(1, 3));
  const never = { replaceAt: null };
  const { rows, omitted } = forecast(problem, never, [0.5, 4], 1, 3);
  expect(omitted).toEqual([null, expect.stringMatching(/next to no chance/)]);
  expect(rows).toEqual(forecast(problem, never, [0.5], 1, 3).rows);
  expect(forecast(problem, never, [0.5], 100, 3).omitted).toEqual([expect.stringMatching(/many/)]);
});

const visits = (parameters) => ({
  ...stages,
  visitInterval: 0.7,
  costs: { inspection: 0.1, preventive: 1, failure: 4, downtime: 0, visit: 0.05 },
  lateInspections: true,
  ...parameters,
});
const visitPlan = { inspections: 2, lateInspectionsFrom: 5, replaceAtVisit: 8 };
const multiples = (step, count) => Array.from({ length: count }, (_, at) => step * (at + 1));
const visitAges = [1, 2, 5, 6, 7].map((visit) => 0.7 * visit);

const CASES = [
  {
    policy: 'age-replacement',
    parameters: { lifetime: weibull(5, 2.5), costs: { preventive: 1, failure: 6 } },
    plan: { replaceAt: 3.3 },
    inspectedAt: [],
  },
  ...[stages.delayTime, weibull(1.5, 2)].map((delayTime) => ({
    policy: 'inspector-assignment',
    parameters: {
      ...stages,
      delayTime,
      costs: { preventive: 1, failure: 6 },
      teams: [
        { name: 'a', falsePositive: 0.05, falseNegative: 0.3, inspectionCost: 0.1, hiringCost: 1 },
      ],
    },
    plan: { inspections: [1.45, 3.2, 4.1].map((time) => ({ time, team: 'a' })), replaceAt: 5.35 },
    inspectedAt: [1.45, 3.2, 4.1],
  })),
  ...[
    { inspections: 3, interval: 1.13, opportunitiesFrom: 3.9, replaceAt: 5.27 },
    { inspections: null, interval: 1.13, opportunitiesFrom: null, replaceAt: null },
  ].map((plan) => ({
    policy: 'opportunistic',
    parameters: {
      ...stages,
      opportunityRate: 0.8,
      costs: { inspection: 0.1, preventive: 1, opportunity: 0.5, failure: 6 },
    },
    plan,
    inspectedAt: multiples(1.13, 40),
  })),
  ...[
    { costs: { inspection: 0.1, preventive: 1, failure: 4, downtime: 3, visit: 0.05 } },
    { defaultProbability: 0.4 },
    { defaultProbability: 0.4, defaultRule: 'published' },
  ].map((own) => ({
    policy: 'fixed-visits',
    parameters: visits(own),
    plan: visitPlan,
    inspectedAt: visitAges,
  })),
  {
    policy: 'fixed-visits',
    parameters: visits({ defaultProbability: 0.4 }),
    plan: { inspections: 0, replaceAtVisit: null },
    inspectedAt: [],
  },
];

/** The policy's own simulator gives the cycles, and shares nothing with its course. */
function simulated({ policy, parameters, plan, inspectedAt }, age, period, periods, units) {
  const problem = { policy, parameters };
  const series = app.series(problem);
  const model = series.prepare(series.check(problem));
  const random = createRandom(1);
  const rows = Array.from({ length: periods }, () => [0, 0, 0, 0]);
  const book = (time, amount, value) => {
    const row = rows[Math.floor(time / period + 1e-7)];
    if (row) row[amount] += value / units;
  };
  for (let unit = 0; unit < units; unit++) {
    for (let start = -age; start < period * periods;) {
      const cycle = model.simulate(plan, random);
      if (start + cycle.length < 0) continue;
      const { inspections = 0, inspectionCost = 0, hiringCost = 0, visitCost = 0, failed } = cycle;
      for (const time of inspectedAt.slice(0, inspections)) {
        book(start + time, 0, 1);
        book(start + time, 3, inspectionCost / inspections);
      }
      for (const time of visitCost ? multiples(0.7, Math.round(cycle.length / 0.7)) : []) {
        book(start + time, 3, parameters.costs.visit);
      }
      book(start, 3, hiringCost);
      start += cycle.length;
      book(start, failed ? 2 : 1, 1);
      book(start, 3, (cycle.cost ?? cycle.presentCost) - inspectionCost - hiringCost - visitCost);
    }
  }
  return rows;
}

test.each(CASES)('agrees with a simulation of $policy (%#)', (each) => {
  const units = 20_000;
  for (const age of [0, 2.63]) {
    const { policy, parameters, plan } = each;
    const { rows } = forecast({ policy, parameters }, plan, [age], 1.5, 8);
    simulated(each, age, 1.5, 8, units).forEach((row, period) =>
      row.forEach((value, amount) => {
        // Four standard errors of a count, or of costs of up to 6 each.
        const allowed = 4 * Math.sqrt(((amount === 3 ? 6 : 1) * (value + 1 / units)) / units);
        expect(Math.abs(rows[period][amount] - value)).toBeLessThan(allowed);
      }),
    );
  }
});
