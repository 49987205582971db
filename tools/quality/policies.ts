/** The solvers on the other policies that have formulas: `npm run bench:policies`. */
import { type Case, suite } from '@maintopt/suites';
import type { Maintopt, Result } from 'maintopt';
import { type Product, runBenchmark, solveCold } from '../product';
import { median } from '../statistics';
import { VARIATIONS } from './variations';

const maxEvaluations = 20_000;

/** How much worse than a case's best known objective a result is, as a share. */
function gap({ metrics, objective }: Result, { best = NaN }: Case): number {
  return (objective.direction === 'minimize' ? 1 : -1) * (metrics[objective.metric] / best - 1);
}

/** `auto` on every case with a best known plan, each in a new process. */
function knownOptima(product: Product, cases: readonly Case[]): boolean {
  const results = cases.map(({ problem }) => solveCold(product, problem));
  const worst = Math.max(...results.map((result, index) => gap(result, cases[index])));
  const times = results.map(({ seconds }) => seconds);
  const [usual, longest] = [median(times), Math.max(...times)];
  console.log(
    `auto on ${cases.length} cases: at most ${worst.toExponential(1)} off the best known, in a median of ${usual.toFixed(3)} s and at most ${longest.toFixed(3)} s`,
  );
  return worst <= 1e-4 && longest < 1;
}

async function generalSolvers(app: Maintopt, first: Case): Promise<boolean> {
  let met = true;
  for (const solver of ['ga', 'asa', 'random-search']) {
    const gaps = [];
    for (let seed = 1; seed <= 10; seed++) {
      gaps.push(gap(await app.solve(first.problem, { solver, seed, maxEvaluations }), first));
    }
    console.log(
      `${solver} on ${first.id}, median of ten seeds: ${median(gaps).toExponential(1)} off`,
    );
    met &&= solver === 'random-search' || median(gaps) <= 0.005;
  }
  return met;
}

async function variations(app: Maintopt, policy: string): Promise<void> {
  for (const [name, changes] of Object.entries(VARIATIONS[policy])) {
    const problem = { policy, parameters: { ...app.example(policy).parameters, ...changes } };
    const auto = await app.solve(problem);
    const asa = await app.solve(problem, { solver: 'asa', maxEvaluations });
    const [time, cost] = [auto.seconds / asa.seconds, auto.metrics.costRate / asa.metrics.costRate];
    console.log(
      `${name}: ${auto.seconds.toFixed(3)} s; ${time.toFixed(2)} times asa's time, and ${cost.toFixed(6)} times its cost`,
    );
  }
}

runBenchmark(async (product) => {
  const app = product.library.createMaintopt();
  const met = [];
  for (const policy of Object.keys(VARIATIONS)) {
    console.log(`\n${policy}`);
    const cases = (suite(policy) ?? []).filter(({ best }) => best !== undefined);
    met.push(knownOptima(product, cases), await generalSolvers(app, cases[0]));
    await variations(app, policy);
  }
  return met.every(Boolean);
});
