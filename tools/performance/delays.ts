import { inspectorCases, randomInspectorProblem } from '@maintopt/suites';
import type { Problem, Result } from 'maintopt';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Product } from '../product';
import { median } from '../statistics';

const [MOST_SECONDS, MOST_MEGABYTES] = [2, 150];
const [FIRST_SEED, RANDOM_PROBLEMS] = [3001, 200];
/** A binding limit on failures, as a share of what the cheapest plan has. */
const [LIMITED_PROBLEMS, LIMIT] = [50, 0.7];

/** Each with a mean of about 2, as in the paper. */
const DELAYS = [
  { type: 'exponential', mean: 2 },
  { type: 'weibull', scale: 2.2, shape: 2 },
  { type: 'gamma', shape: 0.5, scale: 4 },
  { type: 'lognormal', mu: 0.37, sigma: 0.8 },
  { type: 'fixed', value: 2 },
];

type Measured = Result & { megabytes: number };

/** The time and memory of cold solves with any delay. */
export function delays(product: Product): boolean {
  const paper = inspectorCases()
    .filter(({ id }) => /base|failure-100/.test(id))
    .flatMap(({ problem }) =>
      DELAYS.map((delayTime) => ({ ...problem, parameters: { ...problem.parameters, delayTime } })),
    );
  const random = randomProblems();
  const solveAll = (problems: Problem[]) => problems.map((problem) => measure(product, problem));

  console.log('problems                 count  median s  longest s  over 2 s  peak MB');
  const paperMet = report("the paper's", solveAll(paper));
  const free = solveAll(random);
  const randomMet = report('random', free);
  const limited = random.slice(0, LIMITED_PROBLEMS).map((problem, at) => ({
    ...problem,
    constraints: { failureProbability: { max: LIMIT * free[at].metrics.failureProbability } },
  }));
  const limitedMet = report('random, failures limited', solveAll(limited));
  console.log();
  return paperMet && randomMet && limitedMet;
}

function randomProblems(): Problem[] {
  const problems: Problem[] = [];
  for (let seed = FIRST_SEED; problems.length < RANDOM_PROBLEMS; seed++) {
    const problem = randomInspectorProblem(seed);
    const { type } = (problem.parameters as { delayTime: { type: string } }).delayTime;
    if (type !== 'exponential') problems.push(problem);
  }
  return problems;
}

function measure({ cli, folder }: Product, problem: Problem): Measured {
  const probe = join(folder, 'probe.js');
  writeFileSync(probe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', probe, cli, 'solve', '-', '--json'],
    { input: JSON.stringify(problem), encoding: 'utf8' },
  );
  const megabytes = Number(stderr.trim().split('\n').at(-1)) / 1024;
  return { ...(JSON.parse(stdout) as Result), megabytes };
}

function report(name: string, solves: readonly Measured[]): boolean {
  const times = solves.map(({ seconds }) => seconds);
  const slow = times.filter((seconds) => seconds >= MOST_SECONDS).length;
  const peak = Math.max(...solves.map(({ megabytes }) => megabytes));
  const figures = [median(times).toFixed(2), Math.max(...times).toFixed(2), slow, peak.toFixed(0)];
  const cells = figures.map((figure) => String(figure).padStart(10)).join('');
  console.log(`${name.padEnd(25)}${String(solves.length).padStart(5)}${cells}`);
  return slow === 0 && peak < MOST_MEGABYTES;
}
