import { createMaintopt } from 'maintopt';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'papaparse';
import { buildCommand, CASE_STUDY, ROOT, scratchFolder } from './checkout';
import { ended, execute, start } from './execute';
import { redisIsAtHand, RedisServer } from './redis-server';

const [AGE, VISITS, SIMULATED] = ['age-replacement', 'fixed-visits', 'inspection-frequency'].map(
  (name) => join(ROOT, `examples/${name}.yaml`),
);
const HERE = ['--workers', '0'];
let cwd, cli;

const maintopt = (...args) => execute(process.execPath, [cli, ...args], { cwd });
const json = async (...args) => JSON.parse((await maintopt(...args, '--json')).stdout);
const write = (name, text) => writeFileSync(join(cwd, name), text);
const withoutTime = (result) => ({ ...result, seconds: 0 });

/** Its best size is the root of demand. With a demand of 999 it leaves a file, and never ends. */
const plugin = (library) => `
const { definePlugin, fromSteps, real, z } = require(${JSON.stringify(library)});
module.exports = definePlugin({ id: 'batches', policies: [{
  id: 'batches',
  summary: 'For tests.',
  parameters: () => z.strictObject({ demand: z.number().positive(), records: z.string().optional() }),
  plan: z.strictObject({ size: z.number().positive() }),
  metrics: { cost: { label: 'Cost', unit: 'cost', of: 'cost' } },
  example: { parameters: { demand: 4 }, plan: { size: 1 } },
  prepare({ demand }) {
    if (demand === 999) for (require('node:fs').writeFileSync('stuck', ''); ; );
    const exact = ({ size }) => ({ cost: size + demand / size });
    return {
      space: { variables: { size: real({ min: 0.1, max: 50 }) } },
      runToFailure: { size: 50 },
      toPlan: ({ size }) => ({ size }),
      toPoint: ({ size }) => ({ size }),
      simulate: exact,
      exact,
    };
  },
}] });`;
const BATCHES = ['batches.yaml', '--plugin', './batches.js'];

beforeAll(async () => {
  cwd = scratchFolder();
  cli = await buildCommand(join(cwd, 'dist'));
  write('batches.js', plugin(join(cwd, 'dist/index.js')));
  write('batches.yaml', 'policy: batches\nparameters: { demand: 4, records: its own key }');

  // Made up: 40 units whose lives are the quantiles of a Weibull, watched up to the age of 45.
  mkdirSync(join(cwd, 'plant'));
  const lives = Array.from({ length: 40 }, (_, at) => 40 * Math.cbrt(-Math.log((at + 0.5) / 40)));
  const rows = lives.map((life) => (life < 45 ? `${life.toFixed(2)},1` : '45,0'));
  write('plant/failures.csv', ['time,event', ...rows].join('\n'));
  write('plant/unclear.csv', 'time;event\n11,234;1\n22,345;1\n33,456;0\n24,100;1');
  const histories = lives.flatMap((life, id) => {
    const [defect, failure] = [life / 4, life / 4 + 0.2 + (id % 5)];
    const passed = [2, 4, 6, 8, 10, 12, 14, 16].filter((age) => age < defect);
    const next = 2 * passed.length + 2;
    const end = next < failure ? `${next},defective` : `${failure.toFixed(2)},failed`;
    return [...passed.map((age) => `${age},ok`), end].map((row) => `u${id},${row}`);
  });
  write('plant/inspections.csv', ['id,age,finding', ...histories].join('\n'));
  const lifetime = 'lifetime: { records: failures.csv, distribution: weibull }';
  write('plant/age.yaml', readFileSync(AGE, 'utf8').replace(/lifetime: .*/, lifetime));
  const defects = 'timeToDefect: { records: inspections.csv, distribution: weibull }';
  const visits = readFileSync(VISITS, 'utf8').replace(/timeToDefect:[^]*mean: 2 }/, defects);
  write('plant/visits.yaml', visits);
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

describe('sensitivity', () => {
  test('with no flags draws a tornado, and writes a report', async () => {
    const { status, stdout } = await maintopt('sensitivity', AGE, '--report', 'tornado.html');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Each parameter 10 % down and up[^]*\nlifetime\.scale .*█+│░+\n/);
    expect(stdout).toMatch(/Today's plan is the problem's own: replaceAt 30\./);
    expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
    expect(readFileSync(join(cwd, 'tornado.html'), 'utf8')).toMatch(/<svg[^]*--percent 10/);
  });

  test('gives at each point what solve gives there', async () => {
    const weights = 'parameters.timeToDefect.components';
    const [{ points }, solved] = await Promise.all([
      json('sensitivity', VISITS, '--vary', `${weights}[0].weight=0.1..0.3:0.1`, ...HERE),
      json('solve', VISITS, '--set', `${weights}.0.weight=0.3`, '--set', `${weights}.1.weight=0.7`),
    ]);
    expect(points.map(({ values }) => values[`${weights}.0.weight`])).toEqual([0.1, 0.2, 0.3]);
    expect(points[2].best).toMatchObject({ plan: solved.plan, metrics: solved.metrics });
    const kept = solved.baselines.current.metrics.costRate;
    expect(points[2].kept.regret).toBe(kept - solved.metrics.costRate);
  });

  test("works on a third party's policy, on threads", async () => {
    const { today, points } = await json(
      'sensitivity',
      ...BATCHES,
      '--vary',
      'parameters.demand=16',
    );
    expect(today.source).toBe('optimum');
    expect(points[0].best.objective).toBeCloseTo(8, 5);
    expect(points[0].kept.regret).toBeCloseTo(2, 2);
  });

  test('finds the largest default probability beyond a jump of the best plan', async () => {
    const set = ['--set', 'parameters.visitInterval=2'];
    const path = 'parameters.defaultProbability';
    const search = ['--largest', `${path}=0..1`, '--require', 'availability.min=0.95'];
    const [{ value, stretches }] = (await json('sensitivity', VISITS, ...set, ...search))
      .thresholds;
    expect(stretches).toHaveLength(2);
    const availability = async (at) =>
      (await json('solve', VISITS, ...set, '--set', `${path}=${at}`)).metrics.availability;
    const inGap = (stretches[0][1] + stretches[1][0]) / 2;
    const figures = await Promise.all([inGap, value, value + 1e-4].map(availability));
    expect(figures.map((figure) => figure >= 0.95)).toEqual([false, true, false]);
  });

  test('lists an infeasible point of a frontier as a row', async () => {
    const vary = ['--vary', 'constraints.availability.min=0.98,0.985,1'];
    const { status, stdout } = await maintopt('sensitivity', VISITS, ...vary, '--csv', ...HERE);
    const rows = parse(stdout.trim(), { header: true }).data;
    expect(status).toBe(0);
    expect(rows.map((row) => row.status)).toEqual(['converged', 'converged', 'infeasible']);
    expect(+rows[1].objective).toBeGreaterThan(+rows[0].objective);
  });

  test('simulates every point on the same random numbers, with intervals', async () => {
    const vary = ['--vary', 'parameters.riskLevel=0.9', '--replications', '200', ...HERE];
    const { base, points } = await json('sensitivity', SIMULATED, ...vary);
    const [{ best, kept }] = points;
    // The level of risk has no bearing on the mean cost, so only other luck could move it.
    expect(best.objective).toBe(base.best.objective);
    const [low, high] = kept.regretInterval;
    expect([low < kept.regret, kept.regret < high]).toEqual([true, true]);
    expect(best.intervals.totalCost[0]).toBeLessThan(best.objective);
  });

  test('says that a simulated threshold is rough, and calls no change of plan a jump', async () => {
    const search = ['--largest', 'parameters.costs.preventive=5..20'];
    const limit = ['--require', 'failureProbability.max=0.1'];
    const effort = ['--replications', '300', '--max-evaluations', '30', ...HERE];
    const { thresholds } = await json('sensitivity', AGE, ...search, ...limit, ...effort);
    const [{ outcome, value, undecided, jump, sentences }] = thresholds;
    expect({ outcome, jump }).toEqual({ outcome: 'found', jump: false });
    expect([undecided[0] <= value, value < undecided[1]]).toEqual([true, true]);
    expect(sentences.at(-1)).toMatch(/rough/);
  });

  test('keeps the names of teams as text in the CSV', async () => {
    const names = ['=1+1', '<img src=x onerror=alert(1)>'];
    const teams = names.map((name) => ({ name, inspectionCost: 0.1 }));
    const set = [
      `parameters.teams=${JSON.stringify(teams)}`,
      'plan=null',
      'parameters.maxInspections=2',
    ];
    const flags = [...set.flatMap((each) => ['--set', each]), '--csv', ...HERE];
    const vary = ['--vary', 'parameters.teams.0.name==1+1,"@a,b"'];
    const [tornado, sweep] = await Promise.all(
      [[], vary].map(async (more) => {
        const { stdout } = await maintopt('sensitivity', CASE_STUDY, ...flags, ...more);
        return parse(stdout.trim()).data as string[][];
      }),
    );
    const labels = names.map((name) => `teams.${name}.inspectionCost`);
    expect(tornado.map(([label]) => label)).toEqual(expect.arrayContaining(labels));
    expect(sweep.slice(1).map(([name]) => name)).toEqual(["'=1+1", "'@a,b"]);
    expect([tornado, sweep].flat(2).filter((cell) => /^[=+@]/.test(cell))).toEqual([]);
  });

  test('prints what is done on Ctrl-C, with status 130', async () => {
    const flags = ['--vary', 'parameters.demand=1,9,999,16', '--workers', '1', '--json'];
    const child = start(process.execPath, [cli, 'sensitivity', ...BATCHES, ...flags], { cwd });
    const end = ended(child);
    while (!existsSync(join(cwd, 'stuck')) && child.exitCode === null) await sleep(20);
    child.kill('SIGINT');
    const { status, stdout } = await end;
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'cancelled', points: [{}, {}] });
  });

  test.each([
    ['--vary parameters.costs.falure=1', /^--vary .*Did you mean "failure"/],
    ['--vary parameters.costs.failure=1,000', /no thousands separator/],
    ['--vary parameters.costs.failure=1..2:0', /step above 0/],
    ['--vary parameters.costs.failure=0..1:1e-9', /limit of 10000 points/],
    ['--percent 100', /^--percent: Must be less than 100/],
    ['--largest parameters.costs.failure=1..2', /add a flag such as --require/],
  ])('refuses %s', async (flags, message) => {
    expect(await maintopt('sensitivity', AGE, ...flags.split(' '))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('a problem that names records', () => {
  test('is solved with what fit gives, and gets a bootstrap unasked', async () => {
    const [{ fits }, solved] = await Promise.all([
      json('fit', 'plant/failures.csv', '--distribution', 'weibull'),
      json('solve', 'plant/age.yaml', '--max-evaluations', '100', '--report', 'age.html'),
    ]);
    expect(solved.fitted).toMatchObject([{ path: 'parameters.lifetime', model: fits[0].model }]);
    const { samples, best, regret } = solved.bootstrap;
    expect(samples).toHaveLength(200);
    expect(best.interval[0]).toBeLessThan(solved.metrics.costRate);
    expect(best.interval[1]).toBeGreaterThan(solved.metrics.costRate);
    expect(regret.mean).toBeGreaterThan(0);
    expect(readFileSync(join(cwd, 'age.html'), 'utf8')).toMatch(/regret[^]*--bootstrap 200/);
  });

  test('takes both times from inspection records, and says so in the table', async () => {
    const { status, stdout } = await maintopt(
      'solve',
      'plant/visits.yaml',
      '--bootstrap',
      '4',
      ...HERE,
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/^timeToDefect: weibull .* 40 units[^]*\ndelayTime: exponential/);
    expect(stdout).toMatch(/The 95 % range of "Cost rate"[^]*The regret of the recommended plan/);
  });

  test('settles an unclear table by a key, and passes on the warnings of the fit', async () => {
    const unclear = [
      'evaluate',
      'plant/age.yaml',
      '--set',
      'parameters.lifetime.records=unclear.csv',
    ];
    expect(await maintopt(...unclear)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('decimal: comma'),
    });
    expect(await maintopt(...unclear, '--set', 'parameters.lifetime.decimal=comma')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Warning: lifetime: /m),
    });
  });

  test('is refused by the library and by a campaign', async () => {
    const message = /Records cannot stand for a lifetime/;
    const app = createMaintopt();
    const problem = app.example('age-replacement');
    const parameters = { ...problem.parameters, lifetime: { records: 'plant/failures.csv' } };
    await expect(app.solve({ ...problem, parameters })).rejects.toThrow(message);
    write(
      'campaign.yaml',
      '{ problems: [plant/age.yaml], solvers: [auto], seeds: 1, maxEvaluations: 9 }',
    );
    expect(await maintopt('bench', 'campaign.yaml', '--out', 'out')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('every executor gives the same study and the same bootstrap', () => {
  const both = (...flags) =>
    Promise.all([
      json(
        'sensitivity',
        'plant/age.yaml',
        '--vary',
        'parameters.lifetime.shape=0.9,2,3',
        ...flags,
      ),
      json('solve', 'plant/age.yaml', '--bootstrap', '8', '--seed', '5', ...flags).then(
        withoutTime,
      ),
    ]);
  let inProcess;
  beforeAll(async () => (inProcess = await both(...HERE)));

  test('threads', async () => {
    expect([inProcess[0].points.length, inProcess[1].bootstrap.samples.length]).toEqual([3, 8]);
    expect(await both('--workers', '2')).toEqual(inProcess);
  });

  (redisIsAtHand('the study on Redis') ? test : test.skip)('Redis', async () => {
    const redis = await RedisServer.start(cwd);
    const flags = ['--redis', redis.url];
    // Away from the records, as a worker on another machine is.
    const worker = start(process.execPath, [cli, 'worker', ...flags, '--workers', '1'], {
      cwd: ROOT,
    });
    try {
      expect(await both(...flags)).toEqual(inProcess);
    } finally {
      worker.kill('SIGKILL');
      await redis.kill();
    }
  });
});
