import type { Problem } from 'maintopt';
import { createMaintopt, createRandom, formatNumber } from './built';
import type { Study } from './study';
import { exampleFile, modelOf, processorTime, timeHistories } from './timing';

const paper = exampleFile('multi-component');
const station = {
  ...exampleFile('multi-component-pump-station'),
  plan: { interval: 20, replaceWithin: 5, replaceLevel: 0.5, opportunityLevel: 0.4 },
};
const cases = { "the paper's system": paper, 'the pump station': station };

const VISITS = 20;

/** The paper's components in parallel pairs, in series, each behind all before it. */
function plant(size: number): Problem {
  const { components, ...rest } = paper.parameters as { components: object[] };
  const names = Array.from({ length: size }, (_, index) => `c${index + 1}`);
  return {
    policy: paper.policy,
    parameters: {
      ...rest,
      subsystems: names.flatMap((name, at) => (at % 2 === 0 ? [[name, names[at + 1]]] : [])),
      components: names.map((name, at) => ({
        ...components[at % components.length],
        name,
        behind: names.slice(0, at),
      })),
    },
    plan: {
      interval: 100 / (VISITS + 1),
      replaceWithin: 2,
      replaceLevel: 14,
      opportunityLevel: 14,
    },
  };
}

async function secondsPerEvent(size: number): Promise<number> {
  const { mean, seconds } = await timeHistories(plant(size), 'systemFailures');
  return seconds / (mean + VISITS);
}

/** The variance of the difference between two plans 2 % apart, over that with unrelated luck. */
async function pairedVariance(problem: Problem, key: string): Promise<number> {
  const model = await modelOf(problem);
  const plan = problem.plan as Record<string, number>;
  const other = { ...plan, [key]: 1.02 * plan[key] };
  const random = createRandom(1);
  const costs = (each: object) =>
    Array.from({ length: 20_000 }, (_, at) => model.simulate(each, random.stream(at)).totalCost);
  const [mine, theirs] = [costs(plan), costs(other)];
  const differences = mine.map((cost, at) => cost - theirs[at]);
  return variance(differences) / (variance(mine) + variance(theirs));
}

function variance(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}

export const study: Study = {
  metric: 'totalCost',
  cases,

  async *more() {
    const [few, many] = [await secondsPerEvent(10), await secondsPerEvent(100)];
    yield `an event with 100 components: ${formatNumber(1e6 * many, 3)} µs, ${formatNumber(many / few, 2)} times one with 10`;
    for (const [name, problem] of Object.entries(cases)) {
      for (const key of ['interval', 'replaceLevel']) {
        const share = formatNumber(100 * (await pairedVariance(problem, key)), 2);
        yield `${name}, ${key} 2 % apart: shared luck leaves ${share} % of the variance`;
      }
      const start = processorTime();
      const { solver, evaluations, metrics } = await createMaintopt().solve(problem);
      yield `${name}, default solve: ${formatNumber(processorTime() - start, 2)} s, ${solver}, ${evaluations} plans, cost ${formatNumber(metrics.totalCost)}`;
    }
  },
};
