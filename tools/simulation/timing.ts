import type { PolicyModel, Problem } from 'maintopt';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { of } from 'rxjs';
import { parse } from 'yaml';
import { createMaintopt, createRandom, definePlugin, defineSolver } from './built';

/** How long each simulator is timed for, after a warm-up. */
export const SECONDS = 1;
const WARM_UP = 0.5;
const BATCH = 100;

export interface Timing {
  readonly mean: number;
  readonly standardError: number;
  /** Processor time for one history. */
  readonly seconds: number;
}

export const exampleFile = (name: string): Problem =>
  parse(readFileSync(join(__dirname, '../../examples', `${name}.yaml`), 'utf8')) as Problem;

/** In seconds. Other work on the machine disturbs it less than it does the clock. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The prepared policy, as a solver gets it. */
export async function modelOf(problem: Problem): Promise<PolicyModel> {
  const models: PolicyModel[] = [];
  const probe = defineSolver({
    id: 'probe',
    summary: 'Keeps the model.',
    handles: ['integers', 'sequences', 'constraints', 'noise'],
    solve({ model }) {
      models.push(model);
      return of({ status: 'converged' as const });
    },
  });
  const app = createMaintopt({ plugins: [definePlugin({ id: 'probe', solvers: [probe] })] });
  await app.solve(problem, { solver: 'probe', replications: 2 });
  return models[0];
}

/** Times the problem's plan as the evaluator runs it: a new stream for each history. */
export async function timeHistories(problem: Problem, metric: string): Promise<Timing> {
  const model = await modelOf(problem);
  const { plan, metrics } = createMaintopt().check(problem);
  const amount = metrics[metric].of;
  const random = createRandom(1);
  const runFor = (seconds: number): Timing => {
    const start = processorTime();
    let [count, sum, squares] = [0, 0, 0];
    while (processorTime() - start < seconds) {
      for (const end = count + BATCH; count < end; count++) {
        const value = model.simulate(plan, random.stream(count))[amount];
        sum += value;
        squares += value * value;
      }
    }
    const mean = sum / count;
    const standardError = Math.sqrt((squares / count - mean * mean) / (count - 1));
    return { mean, standardError, seconds: (processorTime() - start) / count };
  };
  runFor(WARM_UP);
  return runFor(SECONDS);
}
