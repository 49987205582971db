import type { Problem, Result } from 'maintopt';
import type { Product } from '../product';
import { median } from '../statistics';

/** How the time of a warm solve grows with ten times the inspections, and with ten times the teams. */
export async function growth({ library }: Product): Promise<boolean> {
  const app = library.createMaintopt();
  const example = app.example('inspector-assignment');
  const changed = (changes: object): Problem => ({
    policy: example.policy,
    parameters: { ...example.parameters, ...changes },
  });
  // From cheap and careless to dear and sure, so that none is plainly worse than another.
  const teams = (count: number, cost: number) =>
    Array.from({ length: count }, (_, index) => ({
      name: `team-${index}`,
      falseNegative: 0.3 * (1 - index / count),
      inspectionCost: cost * (0.55 + (0.45 * index) / count),
    }));
  const time = async (problem: Problem) => {
    const results: Result<{ inspections: unknown[] }>[] = [];
    for (let run = 0; run < 7; run++) results.push(await app.solve(problem));
    return {
      seconds: median(results.map((each) => each.seconds)),
      count: results[0].plan.inspections.length,
    };
  };

  const pairs = [
    // Inspections so cheap that the plan takes all that it may.
    [
      'inspections',
      100,
      [20, 200].map((maxInspections) => changed({ maxInspections, teams: teams(2, 1e-4) })),
    ],
    ['teams', 10, [10, 100].map((count) => changed({ teams: teams(count, 0.1) }))],
  ] as const;
  let met = true;
  console.log();
  for (const [what, order, problems] of pairs) {
    const [small, large] = [await time(problems[0]), await time(problems[1])];
    const ratio = large.seconds / small.seconds;
    const show = ({ seconds, count }: typeof small) =>
      `${(1e3 * seconds).toPrecision(3)} ms (${count} inspections)`;
    console.log(
      `Ten times the ${what}: ${show(small)} to ${show(large)}, ${ratio.toFixed(1)} times; the order is ${order}.`,
    );
    met &&= ratio <= order;
  }
  return met;
}
