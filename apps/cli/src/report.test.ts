import { runStudy } from '@maintopt/analysis';
import { CampaignFolder, readCampaign } from '@maintopt/campaign';
import { InProcessExecutor } from '@maintopt/execution';
import {
  comparisonReport,
  lifetimeFigure,
  reportFigures,
  reportPage,
  solveReport,
  studyReport,
} from '@maintopt/report';
import { parseHTML } from 'linkedom';
import { choice, createMaintopt, definePlugin, fields, PluginError, real, z } from 'maintopt';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';

const app = createMaintopt();
const NAMES = ['<img src=x onerror=alert(1)>', '=1+1'];

const documentOf = (report, origin = {}) =>
  parseHTML(reportPage(report, { version: '9.9', ...origin })).document;
const texts = (node, selector) =>
  [...node.querySelectorAll(selector)].map((each) => each.textContent);
const titles = (report) => reportFigures(report).map(({ title }) => title);
const figureOf = (report, pattern) =>
  parseHTML(reportFigures(report).find(({ title }) => pattern.test(title)).html).document;

function expectSound(report) {
  const page = reportPage(report, { version: '9.9' });
  expect(page).not.toMatch(/NaN|undefined|Infinity/);
  const { document } = parseHTML(page);
  expect(texts(document, 'script, link, img, [src], [href], [onerror], [style], [id]')).toEqual([]);
}

async function solved(problem, options = {}, own = app, extras = {}) {
  const result = await own.solve(problem, options);
  return { result, report: await solveReport(own, { problem, options, result }, extras) };
}

async function studied(problem, request) {
  const options = { maxEvaluations: 100 };
  const executor = new InProcessExecutor(app);
  const study = await runStudy(app, problem, request, { executor, options });
  return studyReport(app, { problem, options, study });
}

function withTeams() {
  const { parameters, ...rest } = app.example('inspector-assignment');
  const teams = [
    { name: NAMES[0], falsePositive: 0, falseNegative: 0.15, inspectionCost: 0.075 },
    { name: NAMES[1], falsePositive: 0, falseNegative: 0, inspectionCost: 0.0984 },
  ];
  return {
    ...rest,
    units: { time: NAMES[0] },
    parameters: { ...parameters, teams },
    plan: undefined,
  };
}

/** A third party's policy that says nothing of charts, unless `more` does. */
function thirdParty(more = {}) {
  const outcome = ({ age, grade }) => ({ cost: (age - 4) ** 2 + (grade === 'fine' ? 10 : 13) });
  const policy = {
    id: 'mine',
    summary: 'A parabola.',
    parameters: (lifetimes) => z.strictObject({ life: lifetimes.schema }),
    plan: z.strictObject({ age: fields.time('When.'), grade: z.enum(['rough', 'fine']) }),
    metrics: { cost: { label: 'Cost', unit: 'cost', of: 'cost' } },
    example: {
      units: { time: 'day' },
      parameters: { life: { type: 'exponential', mean: 5 } },
      plan: { age: 1, grade: 'rough' },
    },
    prepare: () => ({
      // The variable is not the plan's own number: a chart must show the plan's.
      space: { variables: { tenths: real({ min: 10, max: 70 }), grade: choice(2) } },
      runToFailure: { age: 7, grade: 'rough' },
      toPlan: ({ tenths, grade }) => ({ age: tenths / 10, grade: grade ? 'fine' : 'rough' }),
      toPoint: ({ age, grade }) => ({ tenths: 10 * age, grade: grade === 'fine' ? 1 : 0 }),
      simulate: (plan, random) => ({ cost: 2 * random.uniform() * outcome(plan).cost }),
      exact: outcome,
      describe: ({ age }) => [{ when: age, action: 'Overhaul' }],
      ...more,
    }),
  };
  return createMaintopt({ plugins: [definePlugin({ id: 'mine', policies: [policy] })] });
}

test.each([
  ['age-replacement', ['The schedule', 'Replace at', 'Convergence']],
  ['inspector-assignment', ['The schedule', 'by cause', 'time of each', 'number of inspections']],
  ['fixed-visits', ['The schedule', 'by cause', 'Replace at visit', 'number of inspections']],
  ['opportunistic', ['The schedule', 'by cause', 'Opportunities from']],
  ['multi-component', ['by cause', 'Interval', 'its tail', 'simulated history']],
  [
    'inspection-frequency',
    ['The schedule', 'by cause', 'Interval', 'its tail', 'simulated history'],
  ],
])('%s has its charts', async (policy, wanted) => {
  const problem = app.example(policy);
  const slow = ['opportunistic', 'multi-component', 'inspection-frequency'].includes(policy);
  const options = policy === 'opportunistic' ? {} : { replications: 200 };
  const { report } = slow
    ? {
        report: await solveReport(app, {
          problem,
          options,
          result: await app.evaluate(problem, undefined, options),
        }),
      }
    : await solved(problem);
  for (const title of wanted) expect(titles(report).join('\n')).toContain(title);
  expectSound(report);
});

test('names stay text in tables, charts and the problem', async () => {
  const problem = withTeams();
  const { report } = await solved(problem);
  const document = documentOf(report);
  for (const name of NAMES) {
    expect(texts(document, 'td')).toContain(name);
    expect(texts(document, 'svg text').join()).toContain(`Inspect (${name})`);
  }
  expect(parse(texts(document, 'pre code')[1])).toEqual(problem);
  const vary = [{ path: 'parameters.teams.0.inspectionCost', values: [0.05, 0.1] }];
  const comparison = {
    variants: NAMES.map((name) => ({ name, result: undefined })),
    policy: problem.policy,
  };
  for (const variant of comparison.variants) variant.result = await app.solve(problem);
  for (const other of [
    await studied(problem, { kind: 'sweep', vary }),
    comparisonReport(app, { problem, comparison, of: 'solvers' }),
  ]) {
    expect(documentOf(other).body.textContent).toContain(NAMES[0]);
    expectSound(other);
  }
  expectSound(report);
});

test('a shell reads the command as the words that were given', async () => {
  const plugin = `my plugins/it's $HOME "x" *.ts`;
  const options = { solver: 'random-search', maxEvaluations: 20, seed: 7 };
  const { report } = await solved(app.example('age-replacement'), options);
  const [command] = texts(documentOf(report, { plugins: [plugin] }), 'pre code');
  const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' });
  expect(words.trimEnd().split('\n')).toEqual([
    ...'maintopt solve problem.yaml --solver random-search --max-evaluations 20 --seed 7 --plugin'.split(
      ' ',
    ),
    plugin,
  ]);
});

test("a report's own search is not announced as a run", async () => {
  const own = createMaintopt();
  const started = jest.fn();
  own.events.on('runStarted', started);
  const { report } = await solved(own.example('inspector-assignment'), {}, own);
  expect(titles(report)).toContain('Cost rate against the number of inspections');
  expect(started).toHaveBeenCalledTimes(1);
});

test('a missed constraint stands out, with the digits that tell its limit from 100 %', async () => {
  const problem = {
    ...app.example('fixed-visits'),
    constraints: { availability: { min: 0.99999 } },
  };
  const { report } = await solved(problem, {}, app, { quick: true });
  expect(report.title).toMatch(/^No feasible plan/);
  expect(texts(documentOf(report), '.alert')[0]).toContain(
    'NOT MET: "Availability" at least 99.999 %',
  );
  expect(texts(figureOf(report, /Replace at visit/), 'li')).toContain('Breaks a constraint');
});

test('a plan that never acts is drawn as a level', async () => {
  const example = app.example('age-replacement');
  const lifetime = { type: 'weibull', scale: 1e9, shape: 0.7 };
  const { report } = await solved({ ...example, parameters: { ...example.parameters, lifetime } });
  expect(texts(figureOf(report, /schedule/), 'text')).toContain('Nothing is scheduled');
  expect(texts(figureOf(report, /Replace at/), 'li')[0]).toMatch(/^This plan: never/);
  expectSound(report);
});

describe("a third party's policy", () => {
  test('gets its charts for nothing, in the terms of its plan', async () => {
    const own = thirdParty();
    const { report } = await solved(own.example('mine'), {}, own);
    expect(texts(figureOf(report, /schedule/), 'text')).toContain('Overhaul: at 4.000');
    const age = figureOf(report, /“Age”/);
    expect(texts(age, 'text')).toContain('Age (day)');
    expect(texts(age, '[aria-label="x-axis tick label"] text').at(-1)).toBe('7');
    expect(texts(figureOf(report, /“Grade”/), 'text')).toEqual(
      expect.arrayContaining(['rough: 13.00', 'fine (this plan): 10.00']),
    );
    // The cost is uniform from 0 to 20.
    const marks = Object.fromEntries(
      texts(figureOf(report, /tail/), 'li').map((text) => text.split(': ')),
    );
    expect(Number(marks.VaR)).toBeCloseTo(19, 0.5);
    expect(Number(marks.CVaR)).toBeCloseTo(19.5, 0.5);
    expectSound(report);
  });

  const lifetime = app.lifetime({ type: 'exponential', mean: 5 });
  const schedule = (action) => () => ({ schedule: { label: 'Life', lifetime, actions: [action] } });

  test('may ask for an endless series of actions', async () => {
    const own = thirdParty({ chartData: schedule({ action: 'Oil', age: 0, every: 1e-9 }) });
    const { report } = await solved(own.example('mine'), {}, own, { quick: true });
    expect(texts(figureOf(report, /schedule/), 'text')).toContain('Oil: every 1.000e-9');
  });

  test.each([
    [() => undefined, 'returned undefined from chartData'],
    [
      () => ({ schedule: { label: 'Life', lifetime: {}, actions: [] } }),
      'has in chartData a lifetime',
    ],
    [schedule({ action: 'Oil', age: NaN }), '"age":NaN'],
    [schedule({ action: 'Oil', age: 1, every: 0 }), '"every":0'],
    [() => JSON.parse('{'), 'threw in chartData'],
  ])('is blamed for bad chart data (%#)', async (chartData, message) => {
    const own = thirdParty({ chartData });
    const error = await solved(own.example('mine'), {}, own).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PluginError);
    expect(error.message).toContain(message);
  });
});

describe('a study', () => {
  const problem = app.example('age-replacement');
  const failure = 'parameters.costs.failure';
  const axis = (path, ...values) => ({ path, values });
  const requirement = { metric: 'costRate', bound: 'max', limit: 0.8 };
  const threshold = { kind: 'threshold', path: failure, from: 20, to: 400, requirement };

  test.each([
    [{ kind: 'tornado' }, 'What moves'],
    [{ kind: 'sweep', vary: [axis(failure, 5, 80, 8000)] }, 'How the best plan changes'],
    [
      { kind: 'sweep', vary: [axis('constraints.failureProbability.max', 0, 0.01, 0.05)] },
      'frontier',
    ],
    [
      { kind: 'sweep', vary: [axis(failure, 40, 80), axis('parameters.lifetime.shape', 2, 3)] },
      'over the grid',
    ],
    [
      { kind: 'sweep', vary: [axis('parameters.lifetime.type', 'weibull', 'gamma')] },
      'at each point',
    ],
    [
      { ...threshold, vary: [axis('parameters.costs.preventive', 10, 5000)] },
      'that meets the requirement',
    ],
  ])('has its chart (%#)', async (request, title) => {
    const report = await studied(problem, request);
    expect(titles(report).join('\n')).toContain(title);
    expectSound(report);
  });
});

test("a campaign's report holds its files", async () => {
  const home = mkdtempSync(join(tmpdir(), 'maintopt-'));
  const files = {
    'my campaign.json': { problems: ['pump.json'], solvers: ['ga'], seeds: 1, maxEvaluations: 20 },
    'pump.json': app.example('age-replacement'),
  };
  for (const name in files) writeFileSync(join(home, name), JSON.stringify(files[name]));
  const campaign = await readCampaign(join(home, 'my campaign.json'), app);
  const folder = await CampaignFolder.open(join(home, 'out'), campaign, {
    version: '1',
    pluginIds: [],
  });
  await folder.run(new InProcessExecutor(app));
  await folder.writeResults();
  folder.close();
  const { document } = parseHTML(readFileSync(join(home, 'out/report.html'), 'utf8'));
  rmSync(home, { recursive: true });
  const [command, ...inputs] = texts(document, 'pre code');
  expect(command).toBe("maintopt bench 'my campaign.json' --out results");
  expect(inputs.map((text) => JSON.parse(text))).toEqual(Object.values(files));
});

test('a comparison leads with the best variant', async () => {
  const problem = app.example('fixed-visits');
  const comparison = await app.compare(problem);
  const [best] = comparison.variants.toSorted(
    (a, b) => a.result.metrics.costRate - b.result.metrics.costRate,
  );
  const report = comparisonReport(app, { problem, comparison });
  expect(texts(documentOf(report), '.lead')[0]).toContain(best.name);
  expectSound(report);
});

test.each([
  [{ type: 'fixed', value: 2 }, '100 % at exactly 2.000'],
  [{ type: 'weibull', scale: 1e-6, shape: 0.3 }, 'Time (year)'],
])('a lifetime with no finite peak has a preview (%#)', (spec, text) => {
  const { html } = lifetimeFigure(app.lifetime(spec), { time: 'year' });
  expect(html).toContain(text);
  expect(html).not.toMatch(/NaN|Infinity/);
});
