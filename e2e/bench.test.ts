import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { awkwardSolvers } from './awkward-solvers';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { ended, start } from './execute';
import { freePort, redisIsAtHand, RedisServer } from './redis-server';

const example = (name) => join(ROOT, 'examples', `${name}.yaml`);
const AGE = example('age-replacement');
const withRedis = redisIsAtHand('the tests of bench and worker on Redis')
  ? describe
  : describe.skip;

/** Exact, with a schedule, and simulated. */
const MIXED = {
  problems: [AGE, example('inspector-assignment'), example('multi-component')],
  solvers: ['ga', { id: 'random-search', name: '=1+1' }],
  seeds: 2,
  maxEvaluations: 30,
};
/** On two threads it stops with 3 runs done, 2 in hand and 4 to come. */
const GATED = {
  problems: [AGE],
  solvers: ['random-search', 'gated', 'ga'],
  seeds: 3,
  maxEvaluations: 50,
};

let scratch, cli, plugin, cwd, mixedRuns, gatedRuns;
const children = [];

function launch(args) {
  const child = start(process.execPath, [cli, ...args], { cwd });
  const handle = { child, ended: ended(child), stderr: '' };
  child.stderr.on('data', (text) => (handle.stderr += text));
  children.push(child);
  return handle;
}

function bench(campaign, ...flags) {
  writeFileSync(join(cwd, 'campaign.json'), JSON.stringify(campaign));
  return launch(['bench', 'campaign.json', '--out', 'out', ...flags]);
}

const linesOf = (file) =>
  existsSync(join(cwd, file)) ? readFileSync(join(cwd, file), 'utf8').split('\n').slice(0, -1) : [];
const journal = () => linesOf('out/journal.jsonl');
const untimedRuns = () =>
  linesOf('out/runs.csv').map((line) => line.replace(/,[^,]*(,\w+)$/, '$1'));
const openGate = () => writeFileSync(join(cwd, 'gate'), '');
const midRun = () => until(() => journal().length === 3 && linesOf('gate.arrived').length === 2);
const newFolder = () => (cwd = mkdtempSync(join(scratch, 'test-')));

async function until(condition) {
  for (const end = Date.now() + 90_000; !condition(); await sleep(20)) {
    if (Date.now() > end) throw new Error(`Never came true: ${condition}`);
  }
}

async function runsOf({ ended }) {
  expect(await ended).toMatchObject({ status: 0 });
  return untimedRuns();
}

async function expectEveryRunOnce(campaign) {
  expect(await runsOf(campaign)).toEqual(gatedRuns);
  const indices = journal().map((line) => JSON.parse(line).index);
  expect(indices.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
}

beforeAll(async () => {
  scratch = scratchFolder();
  cli = await buildCommand(join(scratch, 'dist'));
  plugin = ['--plugin', join(scratch, 'awkward.js')];
  writeFileSync(plugin[1], awkwardSolvers(join(scratch, 'dist/index.js')));
  newFolder();
  mixedRuns = await runsOf(bench(MIXED, '--workers', '1'));
  newFolder();
  openGate();
  gatedRuns = await runsOf(bench(GATED, ...plugin, '--workers', '0'));
}, 300_000);
beforeEach(() => void newFolder());
afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('on threads', () => {
  test("runs.csv has a row a run in the campaign's order, and a name stays text", () => {
    expect(mixedRuns).toHaveLength(13);
    expect(mixedRuns.slice(0, 5)).toEqual([
      'problem,solver,seed,best,evaluations,status',
      ...['ga,1', 'ga,2', "'=1\\+1,1", "'=1\\+1,2"].map((run) =>
        expect.stringMatching(`^age-replacement,${run},0\\.\\d+,\\d+,(budget|converged)$`),
      ),
    ]);
  });

  test('two workers give the runs of one, with tables and a report', async () => {
    const campaign = bench(MIXED, '--workers', '2');
    expect(await runsOf(campaign)).toEqual(mixedRuns);
    expect((await campaign.ended).stdout).toMatch(/multi-component +ga[^]*12 runs/);
    expect(linesOf('out/report.html').join('')).toContain(`Node ${process.versions.node}`);
  });

  test('a run that throws, spins or ends its thread is recorded, and the rest go on', async () => {
    const solvers = ['throws', 'spins', 'exits', 'random-search'];
    const campaign = bench(
      { ...GATED, solvers, seeds: 1, timeout: 2 },
      ...plugin,
      '--workers',
      '1',
    );
    expect((await runsOf(campaign)).slice(1)).toEqual([
      'age-replacement,throws,1,,,failed',
      'age-replacement,spins,1,,,timeout',
      'age-replacement,exits,1,,,failed',
      gatedRuns[1],
    ]);
    expect(campaign.stderr).toMatch(/2 runs failed and 1 run timed out[^]*Out of ideas/);
  });

  test('a second campaign is kept out of the folder, but one that was killed is resumed', async () => {
    const first = bench(GATED, ...plugin, '--workers', '2');
    await midRun();
    expect(await bench(GATED, ...plugin).ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`running in this folder (process ${first.child.pid} `),
    });
    first.child.kill('SIGKILL');
    await first.ended;
    const kept = journal();
    openGate();
    await expectEveryRunOnce(bench(GATED, ...plugin));
    expect(journal().slice(0, 3)).toEqual(kept);
  });

  test('Ctrl-C keeps the finished runs, and none that it cut short', async () => {
    const campaign = bench(GATED, ...plugin, '--workers', '2');
    await midRun();
    campaign.child.kill('SIGINT');
    expect(await campaign.ended).toMatchObject({ status: 130, stdout: '' });
    expect(campaign.stderr).toContain('3 of 9 runs are done');
    expect(journal()).toHaveLength(3);
  });

  test('compare gives on threads what it gives in process', async () => {
    const compare = async (...flags) => {
      const args = [example('inspector-assignment'), '--max-evaluations', '200', '--json'];
      const { stdout, stderr } = await launch(['compare', ...args, ...flags]).ended;
      return [JSON.parse(stdout, (key, value) => (key === 'seconds' ? 0 : value)), stderr];
    };
    expect(await compare('--workers', '2')).toEqual(await compare());
  });
});

describe('a Redis that cannot be used', () => {
  async function expectRefusal(handle, message) {
    const { status, stderr } = await handle.ended;
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/hunter2|\n +at /);
  }

  test('nothing listens', async () => {
    const url = `redis://me:hunter2@127.0.0.1:${await freePort()}`;
    await expectRefusal(bench(MIXED, '--redis', url), /Cannot use Redis at .*ECONNREFUSED/);
    await expectRefusal(launch(['worker', '--redis', url]), /Cannot use Redis at .*ECONNREFUSED/);
    expect(existsSync(join(cwd, 'out'))).toBe(false);
  });

  test('what listens never answers', async () => {
    const port = await freePort();
    const silent = createServer((socket) => socket.resume()).listen(port, '127.0.0.1');
    const worker = launch(['worker', '--redis', `redis://:hunter2@127.0.0.1:${port}`]);
    await expectRefusal(worker, /no answer within 4 s/).finally(() => silent.close());
  });

  test('the URL is given to a command that takes none', () =>
    expectRefusal(launch(['list', '--redis=redis://:hunter2@127.0.0.1']), /unknown option/));

  withRedis('it is there', () => {
    test.each([
      ['redis://:hunter2@127.0.0.1:PORT', /Check the user and the password/],
      ['redis://127.0.0.1:PORT', /Check the user and the password/],
      ['redis://:secret@127.0.0.1:PORT/99', /Check the number of the database/],
    ])('but refuses %s', async (url, message) => {
      const redis = await RedisServer.start(cwd, ['--requirepass', 'secret']);
      const worker = launch(['worker', '--redis', url.replace('PORT', `${redis.port}`)]);
      await expectRefusal(worker, message).finally(() => redis.kill());
    });
  });
});

withRedis('on Redis', () => {
  let redis;
  const worker = (...flags) => launch(['worker', '--redis', redis.url, '--workers', '2', ...flags]);
  const gatedBench = () => bench(GATED, ...plugin, '--redis', redis.url);
  async function startRedis(...settings) {
    mkdirSync(join(cwd, 'redis'));
    redis = await RedisServer.start(join(cwd, 'redis'), settings);
  }
  afterEach(() => redis.kill());

  test('the runs are those of one worker, and a worker stops when told to', async () => {
    await startRedis('--requirepass', 'a/b');
    const url = `redis://:a%2Fb@127.0.0.1:${redis.port}/3`;
    const campaign = bench(MIXED, '--redis', url);
    await until(() => campaign.stderr.includes('Waiting for a worker'));
    const late = launch(['worker', '--redis', url, ...plugin]);
    expect(await runsOf(campaign)).toEqual(mixedRuns);
    late.child.kill('SIGTERM');
    expect(await late.ended).toMatchObject({ status: 0 });
    expect(campaign.stderr + late.stderr).not.toMatch(/a%2Fb|a\/b/);
  });

  test('a worker does not load the plugin of a campaign, which stops and says so', async () => {
    await startRedis();
    worker();
    expect(await gatedBench().ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('A worker lacks the plugin "awkward"'),
    });
    expect([...journal(), ...linesOf('gate.arrived')]).toEqual([]);
  });

  test('kill -9 of the campaign', async () => {
    await startRedis();
    worker(...plugin);
    const first = gatedBench();
    await midRun();
    first.child.kill('SIGKILL');
    await first.ended;
    openGate();
    await expectEveryRunOnce(gatedBench());
  });

  test('kill -9 of a worker', async () => {
    await startRedis();
    const first = worker(...plugin);
    const campaign = gatedBench();
    await midRun();
    first.child.kill('SIGKILL');
    await first.ended;
    openGate();
    worker(...plugin);
    await expectEveryRunOnce(campaign);
  });

  test.each([
    ['without', []],
    ['with', ['--appendonly', 'yes', '--appendfsync', 'always']],
  ])('kill -9 of Redis, which comes back %s its data', async (_, settings) => {
    await startRedis(...settings);
    worker(...plugin);
    const campaign = gatedBench();
    await midRun();
    await redis.kill();
    await until(() => campaign.stderr.includes('Lost Redis'));
    openGate();
    await redis.restart();
    await expectEveryRunOnce(campaign);
  });

  test('Ctrl-C ends a campaign and a worker while Redis is away', async () => {
    await startRedis();
    const both = [worker(...plugin), gatedBench()];
    await midRun();
    await redis.kill();
    await until(() => both.every(({ stderr }) => stderr.includes('Lost Redis')));
    both.forEach(({ child }) => child.kill('SIGINT'));
    for (const { ended } of both) expect(await ended).toMatchObject({ status: 130 });
  });
});
