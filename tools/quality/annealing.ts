/** Ten seeds of `asa` on each row of the paper's Tables 7 and 9: `npm run bench:asa -- [paper]`. */
import { inspectorCases } from '@maintopt/suites';
import { runBenchmark } from '../product';
import { median } from '../statistics';

runBenchmark(async ({ library }) => {
  const app = library.createMaintopt();
  const options = { preset: process.argv.at(2) ?? 'default' };
  const rows = [];
  console.log("case                      over paper's  over best  seconds");
  for (const { id, problem, printed, best } of inspectorCases()) {
    if (id.startsWith('table4')) continue;
    const results = [];
    for (let seed = 1; seed <= 10; seed++) {
      results.push(await app.solve(problem, { solver: 'asa', seed, options }));
    }
    const cost = median(results.map(({ metrics }) => metrics.costRate));
    const seconds = median(results.map((result) => result.seconds));
    const overPaper = cost / Math.min(...printed.map(({ metrics }) => metrics.costRate)) - 1;
    const overBest = cost / best - 1;
    rows.push({ overPaper, overBest, seconds });
    const shares = [overPaper, overBest].map((share) => share.toExponential(1).padStart(11));
    console.log(`${id.padEnd(27)}${shares.join('')}${seconds.toFixed(2).padStart(9)}`);
  }
  const beaten = rows.filter(({ overPaper }) => overPaper <= 0).length;
  const near = rows.filter(({ overBest }) => overBest <= 1e-3).length;
  const times = rows.map(({ seconds }) => seconds);
  console.log(
    `\nThe median is no worse than the paper's best plan on ${beaten} of ${rows.length} rows,`,
  );
  console.log(`and within 0.1 % of the best known on ${near}.`);
  console.log(
    `A run takes ${Math.min(...times).toFixed(2)} to ${Math.max(...times).toFixed(2)} s.`,
  );
  return beaten === rows.length && near >= 29;
});
