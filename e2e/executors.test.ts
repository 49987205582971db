import {
  InProcessExecutor,
  openRedisExecutor,
  openThreadExecutor,
  RedisAddress,
  resultOf,
} from '@maintopt/execution';
import { createMaintopt, definePlugin } from 'maintopt';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Observable } from 'rxjs';
import { awkwardSolvers } from './awkward-solvers';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { start } from './execute';
import { redisIsAtHand, RedisServer } from './redis-server';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const app = createMaintopt();
const problem = app.example('inspector-assignment');
const solving = (options, timeout?) => ({ kind: 'solve', problem, options, timeout });
const ENDLESS = solving({ solver: 'random-search', maxEvaluations: 1e12 });
const QUICK = solving({ solver: 'ga', maxEvaluations: 100, seed: 7 });
let cwd, cli, redis, worker;

const onThreads = () =>
  openThreadExecutor({
    script: join(cwd, 'dist/job-thread.js'),
    threads: 1,
    plugins: { specifiers: ['./awkward.js'], cwd },
  });

async function onRedis(changes = {}) {
  redis ??= await RedisServer.start(cwd);
  const flags = ['--redis', redis.url, '--workers', '1', '--plugin', './awkward.js'];
  worker ??= start(process.execPath, [cli, 'worker', ...flags], { cwd });
  const options = { version, pluginIds: ['awkward'], onNotice: () => undefined, ...changes };
  return openRedisExecutor(new RedisAddress(redis.url), options);
}

beforeAll(async () => {
  cwd = scratchFolder();
  cli = await buildCommand(join(cwd, 'dist'));
  writeFileSync(join(cwd, 'awkward.js'), awkwardSolvers(join(cwd, 'dist/index.js')));
});
afterAll(async () => {
  worker?.kill('SIGKILL');
  await redis?.kill();
  rmSync(cwd, { recursive: true, force: true });
});

function keepsTheContract(open, more: (get) => void) {
  let executor;
  beforeAll(async () => (executor = await open()));
  afterAll(() => executor.close());

  test('a result is that of the library, Infinity included', async () => {
    const untimed = (result) => ({ ...result, seconds: 0 });
    const solved = resultOf(await executor.run(QUICK));
    expect(untimed(solved)).toEqual(untimed(await app.solve(problem, QUICK.options)));

    const safe = app.example('age-replacement');
    safe.plan = { replaceAt: 1e-3 };
    safe.parameters.lifetime = { type: 'fixed', value: 5 };
    const evaluated = resultOf(await executor.run({ kind: 'evaluate', problem: safe }));
    expect(Object.values(evaluated.metrics)).toContain(Infinity);
    expect(untimed(evaluated)).toEqual(untimed(await app.evaluate(safe)));
  });

  test('bad input is refused with its path', async () => {
    expect(await executor.run(solving({ solver: './awkward.js' }))).toMatchObject({
      type: 'refused',
      subject: 'options',
      issues: [{ path: ['solver'], message: expect.stringContaining('Unknown solver') }],
    });
  });

  test('cancelling gives the best plan so far, and drops a job that waits', async () => {
    const stop = new AbortController();
    const controls = { signal: stop.signal, onProgress: () => stop.abort() };
    const both = await Promise.all([0, 1].map(() => executor.run(ENDLESS, controls)));
    expect(both).toMatchObject([{ result: { status: 'cancelled' } }, { type: 'cancelled' }]);
  });

  test('a job past its time-out is ended, and the next goes on', async () => {
    const jobs = [{ ...ENDLESS, timeout: 0.2 }, QUICK];
    const both = await Promise.all(jobs.map((job) => executor.run(job)));
    expect(both.map(({ type }) => type)).toEqual(['timeout', 'done']);
  });

  more(() => executor);

  test('closing cancels what is in flight', async () => {
    const flying = executor.run(ENDLESS);
    await executor.close();
    expect(await flying).toEqual({ type: 'cancelled' });
  });
}

function endsALoop(executor) {
  test('a synchronous loop is ended too', async () => {
    expect(await executor().run(solving({ solver: 'spins' }, 0.2))).toEqual({ type: 'timeout' });
  });
}

describe('in process', () =>
  keepsTheContract(
    () => new InProcessExecutor(app),
    () =>
      test('a solver that never answers is left', async () => {
        const leave = jest.fn();
        const solve = () => new Observable(() => leave);
        const mute = { id: 'mute', summary: 'Says nothing.', handles: [], solve };
        const own = createMaintopt({ plugins: [definePlugin({ id: 'mute', solvers: [mute] })] });
        const job = {
          ...solving({ solver: 'mute' }, 0.1),
          problem: own.example('age-replacement'),
        };
        expect(await new InProcessExecutor(own).run(job)).toEqual({ type: 'timeout' });
        expect(leave).toHaveBeenCalled();
      }),
  ));

describe('on threads', () => keepsTheContract(onThreads, endsALoop));

(redisIsAtHand('the tests of the Redis executor') ? describe : describe.skip)('on Redis', () =>
  keepsTheContract(onRedis, (executor) => {
    endsALoop(executor);

    test("a worker's plugin takes no part in the jobs of a sender that lacks it", async () => {
      const plain = await onRedis({ pluginIds: [] });
      const outcome = await plain.run(solving({ solver: 'throws' })).finally(() => plain.close());
      expect(outcome).toMatchObject({ issues: [{ message: expect.stringContaining('Unknown') }] });
    });

    test('a worker of another version is an error', async () => {
      const old = await onRedis({ version: '0.0.1' });
      await expect(old.run(QUICK).finally(() => old.close())).rejects.toThrow(/not 0\.0\.1/);
    });
  }),
);
