/** Measures `maintopt bench`: what a second worker gains, and memory against the number of runs. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../build/entries';

const RUN_SECONDS = 0.1;
const TIMED_RUNS = 200;
const LEAST_GAIN = 1.7;
const COUNTS = [1000, 10_000];
/** Memory is flat if ten times the runs take no more than this many times as much. */
const MOST_GROWTH = 1.2;

/** Loaded before the command: its peak memory, threads included, in a file. */
const GAUGE = `
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)));
}`;

const cwd = mkdtempSync(join(tmpdir(), 'maintopt-'));

function bench(problem: string, seeds: number, maxEvaluations: number, workers: number) {
  const problems = [join(ROOT, 'examples', `${problem}.yaml`)];
  const campaign = { problems, solvers: ['random-search'], seeds, maxEvaluations };
  writeFileSync(join(cwd, 'campaign.json'), JSON.stringify(campaign));
  rmSync(join(cwd, 'out'), { recursive: true, force: true });
  const command = ['dist/cli.js', 'bench', 'campaign.json', '--out', 'out'];
  const started = performance.now();
  execFileSync(process.execPath, ['-r', './gauge.js', ...command, `--workers=${workers}`], { cwd });
  const seconds = (performance.now() - started) / 1000;
  const rows = readFileSync(join(cwd, 'out/runs.csv'), 'utf8').trimEnd().split('\n').slice(1);
  if (rows.length !== seeds || rows.some((row) => /failed|timeout/.test(row))) {
    throw new Error('The campaign did not make all its runs.');
  }
  const times = rows.map((row) => Number(row.split(',')[5])).sort((a, b) => a - b);
  const megabytes = Number(readFileSync(join(cwd, 'peak'), 'utf8')) / 1024;
  return { seconds, megabytes, medianRun: times[seeds >> 1] };
}

/** The runs are real work, not waiting: their budget is set so that one takes RUN_SECONDS here. */
function gain(): number {
  let budget = 2000;
  for (let round = 0; round < 3; round++) {
    budget = Math.round(
      (budget * RUN_SECONDS) / bench('inspector-assignment', 30, budget, 1).medianRun,
    );
  }
  const [one, two] = [1, 2].map((workers) => {
    const { seconds, medianRun } = bench('inspector-assignment', TIMED_RUNS, budget, workers);
    const runs = `${TIMED_RUNS} runs of ${(1000 * medianRun).toFixed(0)} ms`;
    console.log(`--workers ${workers}: ${runs} in ${seconds.toFixed(1)} s`);
    return seconds;
  });
  return one / two;
}

function growth(): number {
  const [few, many] = COUNTS.map((runs) => {
    const { seconds, megabytes } = bench('age-replacement', runs, 20, 2);
    console.log(`${runs} short runs: ${megabytes.toFixed(0)} MB at most, ${seconds.toFixed(1)} s`);
    return megabytes;
  });
  return many / few;
}

function judge(figure: string, met: boolean): void {
  console.log(`${figure}: ${met ? 'met' : 'NOT MET'}\n`);
  if (!met) process.exitCode = 1;
}

try {
  const build = [require.resolve('ts-node/dist/bin.js'), 'tools/build/build.ts', '--skip-types'];
  execFileSync(process.execPath, [...build, '--out', join(cwd, 'dist')], { cwd: ROOT });
  writeFileSync(join(cwd, 'gauge.js'), GAUGE);
  const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`;
  console.log(`${machine}, load ${loadavg()[0].toFixed(1)}\n`);
  const speed = gain();
  judge(
    `Two workers are ${speed.toFixed(2)} times as fast (at least ${LEAST_GAIN})`,
    speed >= LEAST_GAIN,
  );
  const memory = growth();
  judge(`Memory grows ${memory.toFixed(2)} times (at most ${MOST_GROWTH})`, memory <= MOST_GROWTH);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
