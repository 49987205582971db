import type { Problem } from 'maintopt';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createMaintopt, formatNumber } from './built';
import type { Study } from './study';
import { SECONDS, timeHistories, type Timing } from './timing';

const SUFFIX = '.study.ts';
/** Means further apart than so many standard errors come from different processes. */
const AGREEMENT = 4;
/** The two take turns, and the round with the median ratio counts. */
const ROUNDS = 5;

function timePython(problem: Problem): Timing {
  const { parameters, plan } = createMaintopt().check(problem);
  const input = JSON.stringify({ policy: problem.policy, parameters, plan, seconds: SECONDS });
  try {
    const script = join(__dirname, 'time_peer.py');
    return JSON.parse(execFileSync('python3', [script], { input, encoding: 'utf8' })) as Timing;
  } catch {
    console.error('The Python loop did not run. The comparison needs python3.');
    return process.exit(2);
  }
}

const cell = ({ mean, standardError, seconds }: Timing) =>
  `${formatNumber(1e6 * seconds, 3)} µs a history, mean ${formatNumber(mean)} ± ${formatNumber(standardError, 2)}`;

async function report({ metric, cases, more }: Study): Promise<void> {
  for (const [name, problem] of Object.entries(cases)) {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const [ours, python] = [await timeHistories(problem, metric), timePython(problem)];
      rounds.push({ ours, python, ratio: python.seconds / ours.seconds });
    }
    const { ours, python, ratio } = rounds.sort((a, b) => a.ratio - b.ratio)[ROUNDS >> 1];
    console.log(`  ${name}: ${formatNumber(ratio, 2)} times as fast`);
    console.log(`    maintopt ${cell(ours)}\n    Python   ${cell(python)}`);
    const error = Math.hypot(ours.standardError, python.standardError);
    if (Math.abs(ours.mean - python.mean) <= AGREEMENT * error) continue;
    console.log('    The means DISAGREE.');
    process.exitCode = 1;
  }
  for await (const line of more?.() ?? []) console.log(`  ${line}`);
}

async function main(wanted: readonly string[]): Promise<void> {
  const policies = readdirSync(__dirname)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  if (!wanted.every((policy) => policies.includes(policy))) {
    console.error(`Name any of: ${policies.join(', ')}.`);
    process.exit(2);
  }
  console.log('Times are processor time.');
  for (const policy of wanted.length > 0 ? wanted : policies) {
    console.log(`\n${policy}`);
    const { study } = (await import(join(__dirname, policy + SUFFIX))) as { study: Study };
    await report(study);
  }
}

void main(process.argv.slice(2));
