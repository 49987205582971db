/**
 * `auto` against `asa` on seeded random inspector-assignment problems:
 * `npm run bench:random -- [FIRST_SEED] [COUNT]`.
 */
import { randomInspectorProblem } from '@maintopt/suites';
import { runBenchmark } from '../product';
import { median } from '../statistics';

const TOLERANCE = 1e-4;

runBenchmark(async ({ library }) => {
  const app = library.createMaintopt();
  const [first = 0, count = 200] = process.argv.slice(2).map(Number);
  const rows = [];
  for (let seed = first; seed < first + count; seed++) {
    const problem = randomInspectorProblem(seed);
    const auto = await app.solve(problem);
    const asa = await app.solve(problem, { solver: 'asa' });
    const excess = auto.metrics.costRate / asa.metrics.costRate - 1;
    const { type } = (problem.parameters as { delayTime: { type: string } }).delayTime;
    rows.push({ excess, seconds: auto.seconds, exponential: type === 'exponential' });
    const times = `${auto.seconds.toFixed(3)} s against ${asa.seconds.toFixed(1)} s`;
    console.log(`seed ${seed}, ${type} delay: ${excess.toExponential(1)} over asa, ${times}`);
  }
  const lost = rows.filter(({ excess }) => excess > TOLERANCE).length;
  const won = rows.filter(({ excess }) => excess < -TOLERANCE).length;
  const worst = Math.max(...rows.map(({ excess }) => excess)).toExponential(1);
  console.log(
    `\nBy more than ${TOLERANCE}, asa wins ${lost} and loses ${won} of ${count}. Its best lead is ${worst}.`,
  );
  for (const exponential of [true, false]) {
    const times = rows.filter((row) => row.exponential === exponential).map((row) => row.seconds);
    const kind = exponential ? 'an exponential' : 'another';
    if (times.length === 0) continue;
    console.log(
      `With ${kind} delay, auto takes a median of ${median(times).toFixed(3)} s, and at most ${Math.max(...times).toFixed(3)} s.`,
    );
  }
  return lost === 0;
});
