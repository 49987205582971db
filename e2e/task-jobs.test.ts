import {
  InProcessExecutor,
  openRedisExecutor,
  openThreadExecutor,
  RedisAddress,
  startRedisWorker,
} from '@maintopt/execution';
import { build } from 'esbuild';
import { createMaintopt } from 'maintopt';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './checkout';
import { redisIsAtHand, RedisServer } from './redis-server';
import { SAMPLE_TASKS } from './sample-tasks';

const app = createMaintopt();
const task = (name, input?, timeout?) => ({ kind: 'task', name, input: input ?? null, timeout });
let cwd, threads, redis, worker;

beforeAll(async () => {
  cwd = scratchFolder();
  threads = { script: join(cwd, 'thread.js'), threads: 1, plugins: { specifiers: [], cwd } };
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['e2e/sample-tasks.ts'],
    tsconfig: 'tsconfig.base.json',
    outfile: threads.script,
    bundle: true,
    platform: 'node',
    external: ['piscina', 'bullmq', 'ioredis'],
  });
});
afterAll(async () => {
  await worker?.stop();
  await redis?.kill();
  rmSync(cwd, { recursive: true, force: true });
});

async function onRedis() {
  redis = await RedisServer.start(cwd);
  const options = { version: 'test', pluginIds: [], onNotice: () => undefined };
  worker = await startRedisWorker(new RedisAddress(redis.url), options, threads);
  return openRedisExecutor(new RedisAddress(redis.url), options);
}

describe.each([
  ['in process', () => new InProcessExecutor(app, SAMPLE_TASKS)],
  ['on threads', () => openThreadExecutor(threads)],
  ...(redisIsAtHand('the tests of task jobs on Redis') ? [['on Redis', onRedis]] : []),
])('a task job %s', (_, open) => {
  let executor;
  beforeAll(async () => (executor = await open()));
  afterAll(() => executor.close());

  test('takes and returns data, Infinity included', async () => {
    const result = { list: [1, Infinity, null], text: '#Infinity' };
    expect(await executor.run(task('echo', result))).toEqual({ type: 'done', result });
  });

  test('has the application, whose bad input is a refusal', async () => {
    const problem = app.example('age-replacement');
    expect((await executor.run(task('metrics', problem))).result).toContain('costRate');
    expect(await executor.run(task('metrics', { ...problem, policy: 'none' }))).toMatchObject({
      type: 'refused',
      issues: [{ path: ['policy'] }],
    });
  });

  test('fails if there is no such task', async () => {
    const message = 'There is no task "constructor".';
    expect(await executor.run(task('constructor'))).toEqual({ type: 'failed', message });
  });

  test('tells its progress, and hands in what it has when cancelled', async () => {
    const stop = new AbortController();
    const onProgress = ({ evaluations }) => evaluations >= 3 && stop.abort();
    const { result } = await executor.run(task('count'), { signal: stop.signal, onProgress });
    expect(result).toBeGreaterThanOrEqual(3);
  });

  test('is ended at its time-out', async () => {
    expect(await executor.run(task('count', null, 0.1))).toEqual({ type: 'timeout' });
  });
});
