/**
 * Measures `maintopt fleet`: beside ReLife, on a million assets, and on a slow policy.
 * Usage: PYTHONPATH=RELIFE/src npm run bench:fleet -- PEER_SCRIPT [peer | scale | inspectors]...
 */
import { buildSync } from 'esbuild';
import type { Problem } from 'maintopt';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../build/entries';
import { type Product, runBenchmark } from '../product';
import { median } from '../statistics';
import type { timeFleet } from './warm';

const PEER_ASSETS = 1000;
const LEAST_GAIN = 5;
const ROUNDS = 7;
const WARM_UP = 30;
const SAME = 1e-6;
const MOST_MEGABYTES = 300;
/** Time is linear if an asset of ten times the fleet takes no more than this many times as long. */
const MOST_SLOWING = 1.2;
const INSPECTOR_SECONDS = 30;

/** The peer's fleet: its assets differ in the cost of a failure. */
const PROBLEM: Problem = {
  policy: 'age-replacement',
  parameters: {
    lifetime: { type: 'weibull', scale: 40, shape: 3 },
    costs: { preventive: 1, failure: 5 },
    discountRate: 0.04,
  },
};
const failureCost = (asset: number, count: number) => 5 + (27 * asset) / count;

/** Loaded before the command: what it used, threads included, in a file. */
const GAUGE = `
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeFileSync('usage', JSON.stringify(process.resourceUsage())));
}`;

/** Evenly spread from 0 to 1, and unrelated from one prime to another. */
const spread = (asset: number, prime: number) => ((asset + 1) * Math.sqrt(prime)) % 1;

function writeTable(
  file: string,
  titles: string[],
  count: number,
  cells: (asset: number) => number[],
) {
  writeFileSync(file, `${['id', ...titles].join()}\n`);
  for (let first = 0; first < count; first += 1000) {
    const rows = Array.from(
      { length: 1000 },
      (_, at) => `A${first + at},${cells(first + at).join()}\n`,
    );
    appendFileSync(file, rows.join(''));
  }
}

function writeAgeFleet(file: string, count: number, aged: boolean): void {
  const titles = ['parameters.costs.failure', ...(aged ? ['age'] : [])];
  writeTable(file, titles, count, (asset) => [
    failureCost(asset, count),
    ...(aged ? [20 * spread(asset, 2)] : []),
  ]);
}

function judge(figure: string, met: boolean): boolean {
  console.log(`${figure}: ${met ? 'met' : 'NOT MET'}\n`);
  return met;
}

/** The whole command on two threads, in a new process. */
function command({ cli, folder: cwd }: Product, problem: string, count: number) {
  writeFileSync(join(cwd, 'gauge.js'), GAUGE);
  const words = ['fleet', problem, 'assets.csv', '--out', 'plans.csv', '--workers', '2', '--json'];
  const started = performance.now();
  const printed = execFileSync(process.execPath, ['-r', './gauge.js', cli, ...words], { cwd });
  const seconds = (performance.now() - started) / 1000;
  const { assets, runs } = JSON.parse(String(printed)) as {
    assets: { planned: number };
    runs: number;
  };
  if (assets.planned !== count || runs !== count) throw new Error('Not every asset was solved.');
  const usage = JSON.parse(readFileSync(join(cwd, 'usage'), 'utf8')) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  const megabytes = usage.maxRSS / 1024;
  const used = `${cpuSeconds.toFixed(1)} s of CPU, ${megabytes.toFixed(0)} MB at most`;
  return {
    seconds,
    cpuSeconds,
    megabytes,
    text: `${count} assets in ${seconds.toFixed(1)} s, ${used}`,
  };
}

function python(...words: string[]): unknown {
  // Idle BLAS threads spin, and would count as the peer's time.
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return JSON.parse(String(execFileSync('python3', ['-B', '-W', 'ignore', ...words], { env })));
}

async function besidePeer({ folder }: Product, peer: string): Promise<boolean> {
  const [script, plain, aged, out] = ['warm.js', 'plain.csv', 'aged.csv', 'plans.csv'].map((name) =>
    join(folder, name),
  );
  buildSync({
    entryPoints: [join(__dirname, 'warm.ts')],
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    outfile: script,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    logLevel: 'error',
  });
  const warm = createRequire(__filename)(script) as { timeFleet: typeof timeFleet };
  const time = async (file: string, repeats: number) => {
    let seconds = 0;
    for (let at = 0; at < repeats; at++) seconds += await warm.timeFleet(PROBLEM, file, out);
    return seconds / repeats;
  };
  writeAgeFleet(plain, PEER_ASSETS, false);
  writeAgeFleet(aged, PEER_ASSETS, true);
  await time(plain, WARM_UP);

  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { cpuSeconds } = python(peer, 'fleet', `${PEER_ASSETS}`) as { cpuSeconds: number };
    rounds.push([cpuSeconds, await time(plain, 5)]);
  }
  const [theirs, ours] = [0, 1].map((at) => 1000 * median(rounds.map((each) => each[at])));
  const same = sameAnswers(out, peer);
  // Afterwards, so that its garbage is not collected in the time of the other.
  await time(aged, WARM_UP);
  const withAges = 1000 * (await time(aged, 10));
  console.log(
    `${PEER_ASSETS} assets: ReLife ${theirs.toFixed(0)} ms of CPU, maintopt ${ours.toFixed(1)} ms`,
  );
  console.log(
    `With ages and a forecast from them, which ReLife's run leaves out: ${withAges.toFixed(1)} ms`,
  );
  const fast = judge(
    `${(theirs / ours).toFixed(1)} times as fast (at least ${LEAST_GAIN})`,
    theirs / ours >= LEAST_GAIN,
  );
  return same && fast;
}

/** Where the two differ, ReLife's own formula says whose age is the cheaper. */
function sameAnswers(out: string, peer: string): boolean {
  const [titles, ...rows] = readFileSync(out, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  const column = (title: string) => rows.map((row) => Number(row[titles.indexOf(title)]));
  const [ages, costs] = [column('plan.replaceAt'), column('costRate')];
  const theirs = python(join(__dirname, 'relife_assets.py'), peer, JSON.stringify(ages)) as Record<
    'ages' | 'costs' | 'costsAtGiven',
    number[]
  >;
  const off = (a: number, b: number) => !(Math.abs(a / b - 1) < SAME);
  let [same, better] = [0, 0];
  ages.forEach((age, at) => {
    if (off(costs[at], theirs.costsAtGiven[at])) return;
    if (!off(age, theirs.ages[at])) return void same++;
    if (costs[at] < theirs.costs[at]) better++;
    const [ours, other] = [
      [age, costs[at]],
      [theirs.ages[at], theirs.costs[at]],
    ].map(([when, cost]) => `${when.toFixed(3)} at a cost of ${cost.toFixed(5)}`);
    console.log(`Asset ${at}: maintopt replaces at ${ours}, ReLife at ${other}`);
  });
  return judge(
    `${same} answers are the same within ${SAME}, and ${better} cheaper`,
    same + better === PEER_ASSETS,
  );
}

function atScale(product: Product): boolean {
  writeFileSync(join(product.folder, 'problem.json'), JSON.stringify(PROBLEM));
  const measure = (count: number, aged: boolean) => {
    writeAgeFleet(join(product.folder, 'assets.csv'), count, aged);
    const run = command(product, 'problem.json', count);
    console.log(`${aged ? 'With' : 'Without'} ages: ${run.text}`);
    return run;
  };
  const [few, many, aged] = [measure(1e5, false), measure(1e6, false), measure(1e6, true)];
  const slowing = many.cpuSeconds / few.cpuSeconds / 10;
  const peak = Math.max(many.megabytes, aged.megabytes);
  return judge(
    `${peak.toFixed(0)} MB (under ${MOST_MEGABYTES}); an asset takes ${slowing.toFixed(2)} times as long (at most ${MOST_SLOWING})`,
    peak < MOST_MEGABYTES && slowing <= MOST_SLOWING,
  );
}

function inspectors(product: Product): boolean {
  const ranges: Record<string, [number, number, prime: number]> = {
    age: [0, 12, 2],
    'parameters.timeToDefect.components.0.scale': [2, 4, 3],
    'parameters.timeToDefect.components.1.scale': [12, 24, 5],
    'parameters.delayTime.mean': [1, 4, 7],
    'parameters.costs.failure': [5, 20, 11],
    'parameters.teams.0.falseNegative': [0.1, 0.3, 13],
  };
  writeTable(join(product.folder, 'assets.csv'), Object.keys(ranges), 1000, (asset) =>
    Object.values(ranges).map(([low, high, prime]) => low + (high - low) * spread(asset, prime)),
  );
  const { text, seconds } = command(
    product,
    join(ROOT, 'examples/inspector-assignment.yaml'),
    1000,
  );
  return judge(
    `inspector-assignment: ${text} (under ${INSPECTOR_SECONDS} s)`,
    seconds < INSPECTOR_SECONDS,
  );
}

const [peer, ...named] = process.argv.slice(2);
if (!peer) throw new Error("Give the path of ReLife's peer script.");

runBenchmark(async (product) => {
  console.log(`Load ${loadavg()[0].toFixed(1)}\n`);
  const parts = {
    peer: () => besidePeer(product, peer),
    scale: () => atScale(product),
    inspectors: () => inspectors(product),
  };
  const met = [];
  for (const [name, measure] of Object.entries(parts)) {
    if (named.length === 0 || named.includes(name)) met.push(await measure());
  }
  return met.length > 0 && met.every(Boolean);
});
