import { createMaintopt, type Problem, type SolveOptions } from 'maintopt';

// Times `auto` against a long annealing on the policy's example, in processor time.

const app = createMaintopt();
const example = app.example('fixed-visits');
const ANNEALING = { solver: 'asa', maxEvaluations: 20_000 };

const costs = { inspection: 0.1, preventive: 1, failure: 4, downtime: 2 };
const fine = { visitInterval: 0.1, costs: { ...costs, inspection: 0.01 } };
const phases = { inspectEvery: 'free', lateInspections: true };
const free = { visitInterval: 'free', costs: { ...costs, visit: 0.02 } };

const CASES: Record<string, object> = {
  'the example': {},
  'interval 0.1': fine,
  'interval 0.1, Weibull delay': { ...fine, delayTime: { type: 'weibull', scale: 2, shape: 2 } },
  'interval 0.01': { visitInterval: 0.01, costs: { ...costs, inspection: 0.001 } },
  'interval 0.1, every N-th and late': { visitInterval: 0.1, ...phases },
  'free interval': free,
  'all three extensions': { ...free, ...phases },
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
    const problem = { policy: example.policy, parameters: { ...example.parameters, ...changes } };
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
