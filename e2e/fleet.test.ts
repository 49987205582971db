import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { ended, execute, start } from './execute';
import { redisIsAtHand, RedisServer } from './redis-server';

const PROBLEM = join(ROOT, 'examples/fleet/transformers.yaml');
const ASSETS = join(ROOT, 'examples/fleet/transformers.csv');

/** An exponential life, but one of mean 13 ends its thread, and one of mean 99 waits to be let go. */
const AWKWARD = `
import { existsSync, writeFileSync } from 'node:fs';
import { defineLifetime, definePlugin, z } from 'maintopt';
const awkward = defineLifetime({
  id: 'awkward',
  summary: 'For a test.',
  parameters: () => z.strictObject({ mean: z.number() }),
  create({ mean }, lifetimes) {
    if (mean === 13) process.exit(1);
    if (mean === 99) for (writeFileSync('arrived', ''); !existsSync('gate'); );
    return lifetimes.create({ type: 'exponential', mean });
  },
});
export default definePlugin({ id: 'awkward', lifetimes: [awkward] });`;
const WITH_AWKWARD = [
  '--plugin',
  './awkward.mjs',
  '--set',
  'parameters.lifetime={ type: awkward, mean: 1 }',
];

let cwd, cli;
const write = (name, lines) => writeFileSync(join(cwd, name), lines.join('\n'));
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const fleet = (...words) => execute(process.execPath, [cli, 'fleet', PROBLEM, ...words], { cwd });
const means = (count, odd) => [
  'id,parameters.lifetime.mean',
  ...Array.from({ length: count }, (_, at) => `a${at},${odd[at] ?? 100 + at}`),
];

beforeAll(async () => {
  cwd = scratchFolder();
  cli = await buildCommand(join(cwd, 'dist'));
  write('awkward.mjs', [AWKWARD]);
}, 120_000);
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test('prints what the manual shows for its example', async () => {
  const { status, stdout } = await fleet(ASSETS, '--out', 'plans.csv', '--periods', '5');
  expect(status).toBe(0);
  expect(readFileSync(join(ROOT, 'docs/fleet.md'), 'utf8')).toContain(stdout);
});

test('gives the same bytes on every executor', async () => {
  const rows = Array.from({ length: 1500 }, (_, at) => `#${at},${at % 61},${(at % 700) * 9 - 9}`);
  write('many.csv', ['id,age,parameters.costs.failure', ...rows]);
  const outputOf = async (...flags) => ({
    ...(await fleet('many.csv', '--out', 'plans.csv', '--json', ...flags)),
    stderr: undefined,
    plans: read('plans.csv'),
  });
  const alone = await outputOf('--workers', '0');
  expect([alone.status, JSON.parse(alone.stdout).assets]).toMatchObject([
    2,
    { rows: 1500, bad: 3 },
  ]);
  expect(await outputOf('--workers', '2')).toEqual(alone);
  if (!redisIsAtHand('the fleet on Redis')) return;
  const redis = await RedisServer.start(cwd);
  const worker = start(process.execPath, [cli, 'worker', '--redis', redis.url, '--workers', '1']);
  try {
    expect(await outputOf('--redis', redis.url)).toEqual(alone);
  } finally {
    worker.kill('SIGKILL');
    await redis.kill();
  }
}, 120_000);

test('loses only the asset that ends its thread', async () => {
  write('means.csv', means(60, { 50: 13 }));
  const { status, stdout } = await fleet(
    'means.csv',
    '--out',
    'plans.csv',
    '--json',
    '--workers',
    '1',
    ...WITH_AWKWARD,
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([
    2,
    { assets: { planned: 59 }, issues: [{ row: 52 }] },
  ]);
}, 120_000);

test('on Ctrl-C, keeps the earlier output and saves the rows that are done', async () => {
  write('means.csv', means(5000, { 30: 99 }));
  write('kept.csv', ['earlier']);
  const words = [
    'fleet',
    PROBLEM,
    'means.csv',
    '--out',
    'kept.csv',
    '--workers',
    '1',
    ...WITH_AWKWARD,
  ];
  const child = start(process.execPath, [cli, ...words], { cwd });
  const end = ended(child);
  while (!existsSync(join(cwd, 'arrived')) && child.exitCode === null) await sleep(20);
  child.kill('SIGINT');
  await sleep(300);
  write('gate', []);
  const { status, stderr } = await end;
  const rows = read('kept.partial.csv').split('\n').length - 2;
  expect([status, read('kept.csv'), rows > 0]).toEqual([130, 'earlier', true]);
  expect(stderr).toContain(`the first ${rows} of 5000 rows`);
  expect(readdirSync(cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
}, 120_000);

test.each([
  [['--out', './own.csv'], 2, /is an input/],
  [['--out', 'plans.xlsx'], 2, /written as CSV/],
  [['--out', 'none.csv', '--solver', 'nope'], 2, /^--solver: Unknown solver/],
  [
    ['--out', 'some.csv', '--set', 'constraints.costRate.max=0.001'],
    3,
    /row 2 \(a\): No plan found/,
  ],
])('with %j ends with status %d', async (flags, expected, message) => {
  write('own.csv', ['id', 'a']);
  const { status, stderr } = await fleet('own.csv', '--workers', '0', ...flags);
  expect([status, stderr, read('own.csv')]).toEqual([
    expected,
    expect.stringMatching(message),
    'id\na',
  ]);
  expect(existsSync(join(cwd, 'none.csv'))).toBe(false);
});
