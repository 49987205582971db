import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildCommand, CASE_STUDY, ROOT, scratchFolder } from './checkout';
import { ended, execute, start } from './execute';

const example = readFileSync(CASE_STUDY, 'utf8');
const QUICK = ['--max-evaluations', '500'];
let cwd, cli;

const maintopt = (args, input?) => execute(process.execPath, [cli, ...args], { cwd, input });
const json = async (args, input?) =>
  JSON.parse((await maintopt([...args, '--json'], input)).stdout);

/** Runs the command with a script loaded before it. */
function startWith(script, args) {
  const file = join(cwd, 'preload.js');
  writeFileSync(file, script);
  return start(process.execPath, ['--require', file, cli, ...args], { cwd });
}

beforeAll(async () => {
  cwd = scratchFolder();
  cli = await buildCommand(join(cwd, 'dist'));
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

describe('results', () => {
  test('solve prints a plan and its savings on one screen, and nothing else in a pipe', async () => {
    const { status, stdout, stderr } = await maintopt(['solve', CASE_STUDY]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/Inspect +expert[^]*Cost rate \(kEUR\/year\) +0\.193\d/);
    expect(stdout).toMatch(/current plan: saves[^]*to failure: saves[^]*auto picked/);
    const lines = stdout.split('\n');
    expect(lines.length).toBeLessThan(36);
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
  });

  test('--precision sets the width of the interval', async () => {
    const { metrics, intervals } = await json(['evaluate', CASE_STUDY, '--precision', '1%']);
    const reached = intervals.costRate[1] / metrics.costRate - 1;
    expect(reached).toBeLessThanOrEqual(0.01);
    expect(reached).toBeGreaterThan(0.005);
  });

  test('history prints the same events as a table and as JSON', async () => {
    const args = ['history', join(ROOT, 'examples/inspection-frequency.yaml'), '--seed', '7'];
    const [{ stdout }, { events, seed }] = await Promise.all([maintopt(args), json(args)]);
    expect(seed).toBe(7);
    expect(stdout.match(/^ +\d+\.\d {2}\w/gm)).toHaveLength(events.length);
    expect(stdout).toContain(`${events.length} events`);
  });

  test("a result's plan can be pasted into the file, or given to --set", async () => {
    const { plan, metrics } = await json(['solve', CASE_STUDY, ...QUICK]);
    const pasted = example.replace(/^plan:[^]*/m, `plan: ${JSON.stringify(plan, null, 2)}`);
    expect((await json(['evaluate', '-'], pasted)).metrics).toEqual(metrics);
    const set = ['--set', `plan=${JSON.stringify(plan)}`];
    expect((await json(['evaluate', CASE_STUDY, ...set])).metrics).toEqual(metrics);
  });

  test('flags reach the run', async () => {
    const solver = [
      '--solver',
      'asa',
      '--option',
      'preset=paper',
      '--seed',
      '7',
      '--max-evaluations',
      '100',
    ];
    expect(await json(['solve', CASE_STUDY, ...solver])).toMatchObject({
      solver: 'asa',
      seed: 7,
      evaluations: 100,
      status: 'budget',
    });
    expect(await json(['evaluate', CASE_STUDY, '--replications', '200'])).toMatchObject({
      evaluator: 'simulation',
      replications: 200,
    });
  });

  test('no feasible plan is status 3, with the miss and a warning', async () => {
    const limit = ['--set', 'constraints.costRate.max=0.01'];
    const { status, stdout, stderr } = await maintopt(['solve', CASE_STUDY, ...limit, ...QUICK]);
    expect(status).toBe(3);
    expect(stdout).toMatch(/NOT MET[^]*too\shigh/);
    expect(stderr).toMatch(/^Warning: The budget ran out/m);
  });

  test('every policy has a schema, and a starter file that can be solved', async () => {
    const { policies } = await json(['list']);
    expect(policies.length).toBeGreaterThan(0);
    for (const { id } of policies) {
      expect(JSON.parse((await maintopt(['schema', id])).stdout).properties.policy.const).toBe(id);
      const starter = (await maintopt(['init', id])).stdout;
      expect(await json(['solve', '-', '--time-limit', '0.1'], starter)).toMatchObject({
        policy: id,
      });
    }
  });

  test('a terminal gets a progress bar, which is wiped at the end', async () => {
    const terminal = `process.stderr.isTTY = true; process.env.TERM = 'xterm';`;
    const slow = ['--replications', '1000', '--time-limit', '1'];
    const { status, stderr } = await ended(startWith(terminal, ['solve', CASE_STUDY, ...slow]));
    expect(status).toBe(0);
    expect(stderr).toMatch(/\d+ % +[█░]{16} +asa +best 0\.\d+ kEUR/);
    expect(stderr.slice(stderr.lastIndexOf('░'))).toContain('\x1b[2K');
  });

  test('--version does not load the library', async () => {
    const probe = `process.on('exit', () => console.log(typeof Reflect.getMetadata));`;
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect((await ended(startWith(probe, ['--version']))).stdout).toBe(`${version}\nundefined\n`);
    expect((await ended(startWith(probe, ['list']))).stdout).toMatch(/function\n$/);
  });
});

describe('failures', () => {
  test.each([
    [example.replace('costs:', 'cost:'), /^bad\.yaml:\d+:3: parameters\.cost: .*"costs"\?\n$/],
    [example.replace('Negative: 0.15', 'Negative: 15'), /falseNegative: Must be at most 1/],
    [example.replace('team: regular', 'team: nobody'), /^bad\.yaml:\d+:\d+: plan\.inspections\.0/],
    [`${example}"\\e[2J": 1`, /^bad\.yaml:\d+:1: \\u001b\[2J: Unknown key/],
    ['', /^bad\.yaml: Is empty/],
    ['['.repeat(100_000), /^bad\.yaml:1:\d+: This is nested/],
  ])('bad file %# is status 2, with its place', async (text, message) => {
    writeFileSync(join(cwd, 'bad.yaml'), text);
    const stderr = expect.stringMatching(message);
    expect(await maintopt(['solve', 'bad.yaml'])).toEqual({ status: 2, stdout: '', stderr });
  });

  test.each([
    [['solve'], /missing required argument/],
    [['slove'], /Did you mean solve/],
    [['init', 'inspector'], /Did you mean "inspector-assignment"/],
    [['solve', 'missing.yaml'], /^missing\.yaml: There is no such file/],
    [['solve', CASE_STUDY, '--seed', '1,5'], /--seed/],
    [['solve', CASE_STUDY, '--max-evaluations', '0'], /^--max-evaluations: Must be at least 1/],
    [['solve', CASE_STUDY, '--solver', 'asa', '--option', 'preste=paper'], /^--option preste: /],
    [['solve', CASE_STUDY, '--set', 'parameters.costs.failure=-1'], /^--set parameters\.costs/],
  ])('bad usage %# is status 2, without a stack trace', async (args, message) => {
    const { status, stdout, stderr } = await maintopt(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('a fault of the program is status 1', async () => {
    const fault = `process.stdout.write = () => { throw new Error('broken'); };`;
    const { status, stderr } = await ended(startWith(fault, ['list']));
    expect(status).toBe(1);
    expect(stderr).toMatch(/not of your input:\nError: broken/);
  });
});

describe('pipes', () => {
  test('a closed pipe is quiet', async () => {
    const child = start(process.execPath, [cli, 'list']);
    child.stdout.destroy();
    expect(await ended(child)).toMatchObject({ status: 0, stderr: '' });
  });

  test('a slow reader gets all of a large result', async () => {
    const team = 'x'.repeat(100);
    const inspections = Array.from({ length: 900 }, (_, index) => ({ time: 1 + index / 99, team }));
    const plan = JSON.stringify({ inspections, replaceAt: 12 });
    const problem = example.replace('expert', team).replace(/^plan:[^]*/m, `plan: ${plan}`);
    const child = start(process.execPath, [cli, 'evaluate', '-', '--json']);
    child.stdin.end(problem);
    await new Promise((resolve) => child.stdout.once('readable', resolve));
    await sleep(300);
    const { stdout } = await ended(child);
    expect(stdout.length).toBeGreaterThan(250_000);
    expect(JSON.parse(stdout).plan.inspections).toEqual(inspections);
  });
});

describe('Ctrl-C', () => {
  const ANNOUNCE = `process.on('newListener', (name) => {
    if (name === 'SIGINT') setImmediate(() => console.error('listening'));
  });`;
  const LONG = ['solve', CASE_STUDY, '--evaluator', 'simulation', '--replications', '20000'];

  async function running(script) {
    const child = startWith(script, [...LONG, '--json']);
    const end = ended(child);
    await new Promise((resolve) => child.stderr.once('data', resolve));
    return { child, end };
  }

  test('prints the best plan so far, with status 130', async () => {
    const { child, end } = await running(ANNOUNCE);
    child.kill('SIGINT');
    const { status, stdout } = await end;
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'cancelled', plan: expect.any(Object) });
  });

  test('a second one ends a run that does not heed the first', async () => {
    const { child, end } = await running(`${ANNOUNCE} AbortController.prototype.abort = () => {};`);
    const impatience = setInterval(() => child.kill('SIGINT'), 300);
    const { status, stdout } = await end.finally(() => clearInterval(impatience));
    expect({ status, stdout }).toEqual({ status: 130, stdout: '' });
  });
});

describe('choosing between plans', () => {
  test('compare sets the variants side by side', async () => {
    const { status, stdout } = await maintopt(['compare', CASE_STUDY]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/all teams, free +0\.1936 .* best\n/);
    expect(stdout).toMatch(/expert alone, free +0\.1943[^]*all teams, periodic:\n/);
    const { variants } = await json(['compare', CASE_STUDY, ...QUICK]);
    expect(variants.map(({ result }) => result.evaluations <= 500)).toEqual(Array(5).fill(true));
  });

  test('compare is status 3 if no variant is feasible', async () => {
    const limit = ['--set', 'constraints.costRate.max=0.01'];
    const { status, stdout } = await maintopt(['compare', CASE_STUDY, ...limit, ...QUICK]);
    expect(status).toBe(3);
    expect(stdout).toMatch(/not feasible[^]*NOT MET/);
  });

  test('a tolerance gives a simpler plan, and the trade-off shows why', async () => {
    const { stdout } = await maintopt(['solve', CASE_STUDY, '--tolerance', '1%', '--trade-off']);
    expect(stdout.match(/ Inspect /g)).toHaveLength(3);
    expect(stdout).toMatch(/3 +0\.1951 +0\.75 %\n[^]*5 +0\.1936 +best/);
    expect((await maintopt(['solve', CASE_STUDY, '--tolerance', '1'])).status).toBe(2);
  });

  test('evaluate reports a broken constraint, and is done', async () => {
    const limit = ['--set', 'constraints.failureProbability.max=0.04'];
    const { status, stdout } = await maintopt(['evaluate', CASE_STUDY, ...limit]);
    expect(status).toBe(0);
    expect(stdout).toContain('NOT MET');
  });
});
