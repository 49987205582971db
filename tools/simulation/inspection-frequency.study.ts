import type { Problem, SolveOptions } from 'maintopt';
import { createMaintopt, formatNumber } from './built';
import type { Study } from './study';
import { exampleFile, processorTime } from './timing';

const paper = exampleFile('inspection-frequency');
const every = (interval: number): Problem => ({ ...paper, plan: { interval } });
const anyInterval = { ...paper, parameters: { ...paper.parameters, intervals: undefined } };

async function timeSolve(name: string, problem: Problem, options?: SolveOptions): Promise<string> {
  const start = processorTime();
  const { solver, plan, metrics } = await createMaintopt().solve<{ interval: number }>(
    problem,
    options,
  );
  const seconds = formatNumber(processorTime() - start, 2);
  return `${name}: ${seconds} s, ${solver}, interval ${formatNumber(plan.interval)}, cost ${formatNumber(metrics.totalCost)}`;
}

export const study: Study = {
  metric: 'totalCost',
  cases: { 'interval 20': every(20), 'interval 60': every(60), 'interval 450': every(450) },

  async *more() {
    const full = { solver: 'enumeration', replications: 10_000 };
    yield timeSolve("the paper's study, 44 intervals of 10,000 histories", paper, full);
    yield timeSolve('default solve on the grid', paper);
    yield timeSolve('default solve over all intervals', anyInterval);
  },
};
