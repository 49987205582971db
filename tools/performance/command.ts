import { inspectorCases } from '@maintopt/suites';
import type { Result } from 'maintopt';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Product } from '../product';
import { median } from '../statistics';

/** Each with a mean of about 2, as in the paper. */
const DELAYS = [
  { type: 'exponential', mean: 2 },
  { type: 'weibull', scale: 2.2, shape: 2 },
  { type: 'gamma', shape: 0.5, scale: 4 },
  { type: 'lognormal', mu: 0.37, sigma: 0.8 },
  { type: 'fixed', value: 2 },
];

/** The command's start-up beside Node's own, and the time and memory of cold solves. */
export function command({ cli, folder }: Product): boolean {
  const wall = (args: string[]) => {
    const started = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - started;
  };
  const startUp = median(
    Array.from({ length: 21 }, () => wall([cli, '--version']) / wall(['-e', '0'])),
  );
  console.log(`--version takes ${startUp.toFixed(2)} times as long as node -e 0.\n`);

  const [file, probe] = [join(folder, 'problem.json'), join(folder, 'probe.js')];
  writeFileSync(probe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  let met = startUp <= 3;
  console.log('case                delay        inspections  seconds  peak MB');
  for (const { id, problem } of inspectorCases().filter(({ id }) => /base|failure-100/.test(id))) {
    for (const delayTime of DELAYS) {
      const parameters = { ...problem.parameters, delayTime };
      writeFileSync(file, JSON.stringify({ ...problem, parameters }));
      const args = ['--require', probe, cli, 'solve', file, '--json'];
      const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      const { seconds, plan } = JSON.parse(stdout) as Result<{ inspections: unknown[] }>;
      const megabytes = Number(stderr.trim().split('\n').at(-1)) / 1024;
      const figures = [String(plan.inspections.length), seconds.toFixed(3), megabytes.toFixed(0)];
      console.log(
        id.padEnd(20) +
          delayTime.type.padEnd(15) +
          figures.map((text) => text.padStart(9)).join(''),
      );
      met &&= seconds < 2 && megabytes < 150;
    }
  }
  return met;
}
