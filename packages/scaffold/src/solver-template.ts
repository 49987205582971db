import type { Files, Home } from './template';

/** A random walk from the best point: the smallest solver that takes every kind of space. */
export const solverFiles = (name: string, home: Home): Files => ({
  'src/solver.ts': `${home.imports('defineSolver, fromSteps, type Point, type Search', 'zod')}

/** The share of steps that try a fresh plan. Only these change what is discrete. */
const FRESH = 0.3;

export const solver = defineSolver({
  id: '${name}',
  summary: 'Random steps from the best plan, ever shorter.',
  handles: ['integers', 'sequences', 'constraints', 'noise'],
  options: z.strictObject({
    steps: z.int().min(1).max(1e9).default(2000).describe('The number of plans to try.'),
  }),

  // The run loop counts evaluations, ends the run at its budget, and keeps the best point.
  solve: (search, { steps }) =>
    fromSteps(function* () {
      const { space, random } = search;
      for (let step = 0; step < steps; step++) {
        const width = 0.3 * 0.01 ** (step / steps);
        search.evaluate(random.uniform() < FRESH ? space.sample(random) : nearBest(search, width));
        yield step / steps;
      }
      return 'converged';
    }),
});

/** A chart shows a point's reals as a unit box, in which every place is a point of the space. */
function nearBest({ space, best, random }: Search, width: number): Point {
  const chart = space.chart(best.point);
  const moved = chart.start.map((share) => share + width * random.normal());
  return chart.at(moved.map((share) => Math.min(1, Math.max(0, share))));
}
`,

  'src/index.ts': `${home.imports('definePlugin')}
import { solver } from './solver';

${home.exported(name)} definePlugin({
  id: '${name}',
  apiVersion: 1,
  solvers: [solver],
});
`,
});
