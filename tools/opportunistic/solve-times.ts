import { createMaintopt, type Problem, type SolveOptions } from 'maintopt';

// Times `auto` against a long annealing on the policy's example, in processor time.

const app = createMaintopt();
const example = app.example('opportunistic');
const ANNEALING = { solver: 'asa', maxEvaluations: 20_000 };

const CASES: Record<string, object> = {
  general: {},
  'policy-1': { variant: 'policy-1' },
  'policy-2': { variant: 'policy-2' },
  'zero delay': { delayTime: { type: 'fixed', value: 0 } },
  'Weibull delay': { delayTime: { type: 'weibull', scale: 1, shape: 2 } },
  'lognormal delay': { delayTime: { type: 'lognormal', mu: 0, sigma: 1 } },
};

async function timed(problem: Problem, options: SolveOptions) {
  const start = process.cpuUsage();
  const { metrics, evaluations } = await app.solve(problem, options);
  return { cost: metrics.costRate, evaluations, seconds: process.cpuUsage(start).user / 1e6 };
}

async function main(): Promise<void> {
  await app.compare(example);
  const rows = [];
  for (const [name, changes] of Object.entries(CASES)) {
    const parameters = { ...example.parameters, ...changes };
    const problem = { policy: example.policy, parameters };
    const auto = await timed(problem, {});
    const annealing = await timed(problem, ANNEALING);
    rows.push({
      name,
      evaluations: auto.evaluations,
      seconds: auto.seconds.toFixed(2),
      'time / asa': (auto.seconds / annealing.seconds).toFixed(2),
      'cost / asa': (auto.cost / annealing.cost).toFixed(6),
    });
  }
  console.table(rows);
}

void main();
