import { InProcessExecutor } from '@maintopt/execution';
import { Fleet, openAssets } from '@maintopt/fleet';
import { createMaintopt, definePlugin, definePolicy, fields, real, z } from 'maintopt';
import Papa from 'papaparse';
import { fleetLines } from './show/fleet';
import { TASKS } from './tasks';

/** A third party's policy, with none of the members that a fleet can use. */
const overhaul = definePolicy({
  id: 'overhaul',
  summary: 'Costs a / t + t.',
  parameters: () => z.strictObject({ a: fields.cost('a') }),
  plan: z.strictObject({ at: fields.time('When.') }),
  metrics: {
    costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' },
    stops: { label: 'Stops', unit: '1/time', of: 'one', per: 'length' },
    perCycle: { label: 'Stops per cycle', unit: 'count', of: 'one' },
  },
  example: { parameters: { a: 4 }, plan: { at: 1 } },
  prepare({ a }) {
    if (a === 13) throw new Error('Unlucky.');
    const exact = ({ at }) => ({ cost: a + at * at, length: at, one: 1 });
    return {
      space: { variables: { at: real({ min: 0.1, max: 10 }) } },
      runToFailure: { at: 10 },
      toPlan: ({ at }) => ({ at }),
      toPoint: ({ at }) => ({ at }),
      simulate: exact,
      exact,
      describe: ({ at }) => [{ when: at, action: 'Replace the core', who: 'fitter' }],
    };
  },
});

const app = createMaintopt({ plugins: [definePlugin({ id: 'overhaul', policies: [overhaul] })] });
const AGE = app.example('age-replacement');
const withParameters = (problem, own) => ({
  ...problem,
  parameters: { ...problem.parameters, ...own },
});

async function plan(problem, lines, options = {}) {
  const source = { name: 'assets.csv', bytes: Buffer.from(lines.join('\n')) };
  const table = await openAssets(source, {}, app, problem);
  const fleet = new Fleet(app, table, { problem, options, calendar: { period: 2, periods: 3 } });
  let text = '';
  for await (const piece of fleet.csv(new InProcessExecutor(app, TASKS))) text += piece;
  const rows = Papa.parse(text.trimEnd(), { header: true, dynamicTyping: true }).data;
  return { text, rows, ...fleet.summary(), said: table.notes };
}

test('gives each asset what solve gives it, and adds them up', async () => {
  const { rows, totals, runs } = await plan(AGE, [
    'id,parameters.costs.failure,parameters.lifetime,plan.replaceAt',
    'a,,,',
    'b,200,,never',
    'c,80,,',
    'd,,"{ type: exponential, mean: 30 }",',
  ]);
  const own = [
    AGE,
    {
      ...withParameters(AGE, { costs: { preventive: 10, failure: 200 } }),
      plan: { replaceAt: null },
    },
    AGE,
    withParameters(AGE, { lifetime: { type: 'exponential', mean: 30 } }),
  ];
  for (const [at, row] of rows.entries()) {
    const { plan, metrics, baselines } = await app.solve(own[at]);
    expect(row['plan.replaceAt']).toEqual(
      plan.replaceAt ? expect.closeTo(plan.replaceAt, 3) : 'never',
    );
    expect(row.costRate).toBeCloseTo(metrics.costRate, 9);
    expect(row.saving).toBeCloseTo(baselines.runToFailure.metrics.costRate - row.costRate, 12);
    expect(row.savingOverCurrent).toBeCloseTo(
      baselines.current.metrics.costRate - row.costRate,
      12,
    );
  }
  const sum = (name) =>
    expect.closeTo(
      rows.reduce((total, row) => total + row[name], 0),
      12,
    );
  expect(totals).toMatchObject([
    {
      assets: 4,
      cost: sum('costRate'),
      runToFailure: { saving: sum('saving') },
      current: { saving: sum('savingOverCurrent') },
    },
  ]);
  expect(runs).toBe(3);
});

test('reports bad rows by their number, and keeps them out of every total', async () => {
  const header = 'id,age,parameters.costs.failure,constraints.meanTimeBetweenFailures.max';
  const good = ['a,3,100,', 'a,4,90,'];
  const bad = ['b,3,-1,', 'c,-2,100,', 'd,3,dear,', ',3,100,', 'e,3,100,,9', 'f,3,100,1'];
  const mixed = await plan(AGE, [header, good[0], ...bad, good[1]]);
  expect(mixed.rows.map(({ row, status, message }) => [row, status, message])).toEqual([
    [2, 'converged', null],
    [3, 'refused', expect.stringMatching(/^parameters.costs.failure: Must be at least 0/)],
    [4, 'unreadable', expect.stringMatching(/^age: .*negative/)],
    [5, 'refused', expect.stringMatching(/"dear"/)],
    [6, 'unreadable', expect.stringMatching(/no id/)],
    [7, 'unreadable', expect.stringMatching(/5 cells/)],
    [8, 'infeasible', expect.stringMatching(/meanTimeBetweenFailures at most 1/)],
    [9, 'converged', expect.stringMatching(/Row 2 has the same id/)],
  ]);
  expect(mixed.assets).toMatchObject({
    rows: 8,
    planned: 2,
    bad: 5,
    infeasible: 1,
    duplicateId: 1,
  });
  const clean = await plan(AGE, [header, ...good]);
  expect([mixed.totals, mixed.forecast]).toEqual([clean.totals, clean.forecast]);
});

test.each([
  ['parameters.costs.failur', /Did you mean "failure"/],
  ['parameter.costs.failure', /Did you mean "parameters.costs.failure"/],
  ['costs.failure', /Did you mean "parameters.costs.failure"/],
  ['Discount rate', /Did you mean "parameters.discountRate"/],
  ['constraints.failureProbabilty.max', /Did you mean "failureProbability"/],
  ['parameters.lifetime.mu', /Unknown key "mu"/],
  ['parameters.discountRate.x', /single value/],
  ['parameters.__proto__.x', /Unknown PATH/],
  ['parameters.lifetime.scale (months)', /unit of time is the year/],
  ['units.time', /share their units/],
  ['plan.replaceAt,Plan.ReplaceAt', /same PATH/],
])('refuses the column %s', async (title, message) => {
  await expect(plan(AGE, [`id,${title}`, 'a,1'])).rejects.toThrow(message);
});

test('says which columns it ignores, and reads a table as people save it', async () => {
  const clean = await plan(AGE, ['id,age,parameters.costs.failure', 'a,2.5,90.5']);
  const saved = await plan(AGE, [
    'Register',
    '',
    'Site;Type;ID;Age (months);Parameters.Costs.Failure',
    'x;y;a;30;90,5',
  ]);
  expect(saved.rows).toEqual([{ ...clean.rows[0], row: 4 }]);
  expect(saved.said.join()).toMatch(/Ignored columns: "Site".*"Type"/);
});

test("keeps users' text as text", async () => {
  const { text } = await plan(AGE, ['id', '=1+1', '"a,""b"""']);
  expect(
    text
      .split('\n')
      .map((line) => line.split(',,')[0])
      .slice(1, 3),
  ).toEqual(["2,'=1+1", '3,"a,""b"""']);
});

test('adds only like with like', async () => {
  const rates = (count) => Array.from({ length: count }, (_, at) => `a${at},${(at % count) / 100}`);
  const some = await plan(AGE, ['id,parameters.discountRate', ...rates(2), 'b,0']);
  expect(some.totals).toMatchObject([
    { discountRate: 0, assets: 2 },
    { discountRate: 0.01, assets: 1 },
  ]);
  const many = await plan(AGE, ['id,parameters.discountRate', ...rates(21)]);
  expect([many.totals, many.notes]).toEqual([[], [expect.stringMatching(/no totals/)]]);
});

test('totals over a horizon stay apart, and are forecast as averages', async () => {
  const options = { replications: 20, maxEvaluations: 8 };
  const table = ['id,age,parameters.horizon', 'a,0,700', 'b,333,1400'];
  const { rows, totals, forecast } = await plan(
    app.example('inspection-frequency'),
    table,
    options,
  );
  expect(totals.map(({ horizon, cost }) => [horizon, cost])).toEqual([
    [700, rows[0].totalCost],
    [1400, rows[1].totalCost],
  ]);
  expect(forecast.periods[1].spend).toBeCloseTo(
    2 * (rows[0].totalCost / 700 + rows[1].totalCost / 1400),
    6,
  );
  expect(forecast.assumptions).toEqual([expect.stringMatching(/average over its horizon/)]);
  const every = rows[1]['plan.interval'];
  expect(rows[1]).toMatchObject({
    nextAction: 'Inspect',
    atAge: expect.closeTo(Math.ceil(333 / every) * every, 9),
  });
});

test('names the next inspection and its team, and says what is overdue', async () => {
  const problem = app.example('inspector-assignment');
  const {
    plan: { inspections, replaceAt },
  } = await app.solve(problem);
  const { time, team } = inspections[2];
  const ages = [time - 0.01, time, replaceAt - 0.01, replaceAt + 2, ''];
  const { rows, assets } = await plan(problem, [
    'id,age',
    ...ages.map((age, at) => `a${at},${age}`),
  ]);
  expect(rows.map((row) => [row.nextAction, row.who, row.atAge, row.dueIn, row.overdue])).toEqual([
    ['Inspect', team, time, expect.closeTo(0.01, 9), 'no'],
    ['Inspect', team, time, 0, 'no'],
    ['Replace', null, replaceAt, expect.closeTo(0.01, 9), 'no'],
    ['Replace', null, replaceAt, expect.closeTo(-2, 9), 'yes'],
    ['Inspect', inspections[0].team, inspections[0].time, null, null],
  ]);
  expect(assets.overdue).toBe(1);
});

test('finds the next of a series of visits', async () => {
  const problem = withParameters(
    { ...app.example('fixed-visits'), plan: undefined },
    { visitInterval: 0.7 },
  );
  const {
    plan: { inspections, replaceAtVisit },
  } = await app.solve(problem);
  expect([inspections > 1, replaceAtVisit > inspections + 1]).toEqual([true, true]);
  const ages = [1.4, 0.7 * inspections + 0.1, 0.7 * replaceAtVisit - 0.1];
  const { rows } = await plan(problem, ['id,age', ...ages.map((age, at) => `a${at},${age}`)]);
  expect(rows.map(({ nextAction, dueIn }) => [nextAction.split(',')[0], dueIn])).toEqual([
    ['Inspect', expect.closeTo(0, 9)],
    ['Visit', expect.closeTo(0.6, 9)],
    ['Replace', expect.closeTo(0.1, 9)],
  ]);
});

test('forecasts an asset without an age at its long-run rates, undiscounted', async () => {
  const {
    rows: [row],
    forecast,
  } = await plan(AGE, ['id', 'a']);
  const [cycles, failed] = [2 / row.cycleLength, row.failureProbability];
  expect(forecast.periods[2]).toEqual({
    from: 4,
    to: 6,
    inspections: 0,
    preventive: expect.closeTo(cycles * (1 - failed), 12),
    failures: expect.closeTo(cycles * failed, 12),
    spend: expect.closeTo(cycles * (10 * (1 - failed) + 80 * failed), 12),
  });
});

test("plans a third party's policy, and outlives its faults", async () => {
  const fleet = await plan(app.example('overhaul'), [
    'id,age,parameters.a',
    'a,1,',
    'b,1,13',
    'c,4,9',
  ]);
  expect(fleet.rows).toMatchObject([
    { nextAction: 'Replace the core', who: 'fitter', dueIn: expect.closeTo(1, 4), overdue: 'no' },
    { status: 'failed', message: expect.stringMatching(/Unlucky/) },
    { dueIn: expect.closeTo(-1, 4), overdue: 'yes' },
  ]);
  expect(fleet.forecast.periods[0]).toEqual({
    from: 0,
    to: 2,
    stops: expect.closeTo(1 + 2 / 3, 4),
    spend: expect.closeTo(20, 6),
  });
  expect(fleetLines(fleet, 'plans.csv').join(' ')).toMatch(/cannot forecast from an age/);
});

test('solves identical assets once, and finds a repeated id, across many batches', async () => {
  const lines = Array.from(
    { length: 3000 },
    (_, at) => `a${at % 2999},${at % 17},${50 + (at % 7)}`,
  );
  const { rows, runs, issues, forecast } = await plan(AGE, [
    'id,age,parameters.costs.failure',
    ...lines,
  ]);
  expect(rows.map(({ row }) => row)).toEqual(lines.map((_, at) => at + 2));
  expect([runs, forecast.fromAges]).toEqual([7, 3000]);
  expect(issues).toMatchObject([{ kind: 'duplicateId', row: 3001, id: 'a0' }]);
});
