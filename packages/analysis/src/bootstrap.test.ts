import { InProcessExecutor } from '@maintopt/execution';
import { failureRecords, fit } from '@maintopt/fitting';
import { resampleTask, runBootstrap } from '.';
import { pack, unpack } from './resample-job';
import { sparesApp, sparesProblem } from './spares.fixture';

const app = sparesApp();
const tasks = new Map([['resample', async () => ({ run: resampleTask })]]);

async function bootstrap(rows, resamples, { rest = {}, ...controls } = {}) {
  const records = failureRecords(rows);
  const { model } = fit(records, { distribution: 'exponential' }).fits[0];
  const problem = sparesProblem({ life: model }, rest);
  const sources = [{ records, sample: 0, path: ['parameters', 'life'], model }];
  const { cost: objective } = app.check(problem).metrics;
  const recommendation = { problem, result: await app.solve(problem), objective, sources };
  const executor = new InProcessExecutor(app, tasks);
  return runBootstrap(recommendation, resamples, { executor, ...controls });
}

/** Of 100 units watched for a time of 0.5, half failed: a rate of 1. */
const HALF = [
  [0.5, 0.5, 50],
  [0.5, Infinity, 50],
];

test('the range is that of the binomial count of failures', async () => {
  const { recommended, best, regret, samples, failures } = await bootstrap(HALF, 600);
  // 3 spares cost 3 + 4 rate, and 95 % of the counts lie from 40 to 60: rates from 0.8 to 1.2.
  expect(recommended.interval[0]).toBeCloseTo(6.2, 0.7);
  expect(recommended.interval[1]).toBeCloseTo(7.8, 0.7);
  expect(recommended.mean).toBeCloseTo(7, 1);
  expect(regret.mean).toBeCloseTo(recommended.mean - best.mean, 9);
  expect(samples).toHaveLength(600);
  expect(failures).toEqual([]);
});

test('few records give the recommended plan a regret', async () => {
  const { regret, samples, warnings } = await bootstrap([[0.1], [0.3], [0.6], [3]], 40);
  expect(regret.interval[1]).toBeGreaterThan(0.5);
  expect(samples.filter(({ best, recommended }) => best > recommended)).toEqual([]);
  expect(warnings.join()).toMatch(/only 40 resamples/);
});

test('a resample depends on the seed and its number alone', async () => {
  const { samples } = await bootstrap(HALF, 10);
  expect((await bootstrap(HALF, 5)).samples).toEqual(samples.slice(0, 5));
  expect((await bootstrap(HALF, 10, { options: { seed: 2 } })).samples).not.toEqual(samples);
});

test('resamples without a fit are counted and said', async () => {
  const rows = [[0.1], [0.1, Infinity, 9]];
  const { failures, samples, sentences, warnings } = await bootstrap(rows, 100);
  // A resample misses the one failure with a chance of 0.9 ** 10, or 35 %.
  const [{ count }] = failures;
  expect(Math.abs(count - 35)).toBeLessThan(15);
  expect(samples).toHaveLength(100 - count);
  expect(sentences.at(-1)).toContain(`${count} of 100 resamples failed`);
  expect(warnings[0]).toMatch(/understate/);
});

test('resamples that break a constraint are counted, and give no regret', async () => {
  const rest = { objective: { minimize: 'risk' }, constraints: { cost: { max: 7.3 } } };
  const { broken, infeasible, samples, regret } = await bootstrap(HALF, 100, { rest });
  expect(Math.min(broken, infeasible)).toBeGreaterThan(5);
  expect(samples).toHaveLength(100 - infeasible);
  expect(regret.interval[0]).toBe(0);
});

test('cancelling keeps what was finished', async () => {
  const stop = new AbortController();
  const onProgress = ({ done }) => done === 7 && stop.abort();
  const { status, samples, sentences } = await bootstrap(HALF, 50, {
    signal: stop.signal,
    onProgress,
  });
  expect([status, samples.length]).toEqual(['cancelled', 7]);
  expect(sentences[0]).toMatch(/7 times, of 50/);
});

test('records come through JSON unchanged', () => {
  const records = failureRecords([[0.1 + 0.2, Infinity, 3], [2]]);
  expect(unpack(JSON.parse(JSON.stringify(pack(records))))).toEqual(records);
});
