// Times the command on a million records, beside a peer's Weibull fit of the same file.
// Usage: ts-node tools/fitting/speed.ts [PEER.py]. `python3 PEER.py fit FILE` must print
// { scale, shape, cpuSeconds }.
import { fit, simulateFailures } from '@maintopt/fitting';
import { createRandom } from '@maintopt/numerics';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBenchmark } from '../product';
import { csvOf, fitFile, PYTHON_ENV } from './command';
import { lifetime, weibull } from './lifetimes';

const MOST_SECONDS = 5;

function timed<Value>(work: () => Value) {
  const [started, usage] = [performance.now(), process.cpuUsage()];
  const value = work();
  const { user, system } = process.cpuUsage(usage);
  return { value, seconds: (performance.now() - started) / 1e3, cpu: (user + system) / 1e6 };
}

runBenchmark((product) => {
  const watch = { units: 1e6, span: 40, latestEntry: 20 };
  const records = simulateFailures(lifetime(weibull(40, 3)), watch, createRandom(1));
  const file = join(product.folder, 'records.csv');
  writeFileSync(file, csvOf(records));

  const one = timed(() => fitFile(product, file, '--distribution', 'weibull'));
  const all = timed(() => fitFile(product, file));
  const alone = timed(() => fit(records, { distribution: 'weibull' }));
  const { scale, shape } = one.value.fits[0].model as { type: string } & Record<
    'scale' | 'shape',
    number
  >;
  console.log(`A million records with late entry: scale ${scale}, shape ${shape}`);
  console.log(`The command, Weibull:             ${one.seconds.toFixed(2)} s`);
  console.log(`The command, every distribution:  ${all.seconds.toFixed(2)} s`);
  console.log(`The fit alone, with intervals:    ${alone.cpu.toFixed(2)} s of CPU`);

  const peer = process.argv.at(2);
  if (!peer) return Promise.resolve(one.seconds < MOST_SECONDS);
  const options = { encoding: 'utf8', env: PYTHON_ENV } as const;
  const run = timed(() => execFileSync('python3', [peer, 'fit', file], options));
  const theirs = JSON.parse(run.value) as Record<'scale' | 'shape' | 'cpuSeconds', number>;
  const times = (ratio: number) => `${ratio.toFixed(1)} times ours`;
  console.log(`\nThe peer: scale ${theirs.scale}, shape ${theirs.shape}`);
  console.log(`Its command:    ${run.seconds.toFixed(2)} s, ${times(run.seconds / one.seconds)}`);
  console.log(
    `Its fit alone:  ${theirs.cpuSeconds.toFixed(2)} s of CPU, ${times(theirs.cpuSeconds / alone.cpu)}`,
  );
  const agree = [theirs.scale / scale, theirs.shape / shape].every((r) => Math.abs(r - 1) < 1e-3);
  return Promise.resolve(agree && one.seconds < MOST_SECONDS);
});
