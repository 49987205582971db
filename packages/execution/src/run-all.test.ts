import { setImmediate as nextTurn } from 'node:timers/promises';
import { runAll } from './run-all';

/** An executor whose job `n` takes `turns(n)` turns of the event loop. */
function executorOf(turns) {
  const seen = { flying: 0, most: 0, begun: 0 };
  const run = async (job, { signal }) => {
    seen.begun++;
    seen.most = Math.max(seen.most, ++seen.flying);
    for (let left = turns(job); left > 0 && !signal.aborted; left--) await nextTurn();
    seen.flying--;
    return { type: signal.aborted ? 'cancelled' : 'done' };
  };
  return { capacity: 4, run, seen };
}

function* jobs(count) {
  for (let job = 0; job < count; job++) yield { job };
}

async function collect(outcomes) {
  const all = [];
  for await (const [{ job }] of outcomes) all.push(job);
  return all;
}

const upTo = (count) => [...Array(count).keys()];

test('every job comes once, as it ends, and no more than the capacity fly', async () => {
  const executor = executorOf((job) => 1 + ((job * 7) % 5));
  const all = await collect(runAll(executor, jobs(200)));
  expect(all).not.toEqual(upTo(200));
  expect(all.sort((a, b) => a - b)).toEqual(upTo(200));
  expect(executor.seen.most).toBe(4);
});

test('in order, a slow job holds back a bounded number of others', async () => {
  const executor = executorOf((job) => (job === 0 ? 500 : 1));
  const outcomes = runAll(executor, jobs(300), { ordered: true });
  expect((await outcomes.next()).value[0].job).toBe(0);
  expect(executor.seen.begun).toBe(64);
  expect(await collect(outcomes)).toEqual(upTo(300).slice(1));
});

test('leaving an endless supply cancels what flies', async () => {
  const executor = executorOf((job) => (job === 0 ? 1 : Infinity));
  for await (const [{ job }] of runAll(executor, jobs(Infinity))) if (job === 0) break;
  await nextTurn();
  expect(executor.seen).toEqual({ begun: 4, most: 4, flying: 0 });
});

test('an abort starts nothing more, and yields what was in flight', async () => {
  const stop = new AbortController();
  const all = collect(
    runAll(
      executorOf(() => Infinity),
      jobs(Infinity),
      { signal: stop.signal },
    ),
  );
  await nextTurn();
  stop.abort();
  expect((await all).sort()).toEqual(upTo(4));
});

test('an executor that cannot go on ends it all', async () => {
  const executor = { capacity: 4, run: () => Promise.reject(new Error('Gone.')) };
  await expect(collect(runAll(executor, jobs(Infinity)))).rejects.toThrow('Gone.');
});
