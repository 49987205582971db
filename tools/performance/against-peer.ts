import { type Case, inspectorCases } from '@maintopt/suites';
import type { Point } from 'maintopt';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Product, solveCold } from '../product';
import { geometricMean, median } from '../statistics';

const COLD_RUNS = 5;
const WARM_RUNS = 15;
/** The best round counts, for the peer too. */
const [EVALUATION_ROUNDS, EVALUATIONS] = [5, 20_000];

interface Peer {
  costRate: number;
  cpuSeconds: number;
  evaluationSeconds: number;
}

/** Our solves and evaluations beside a Python peer's, on the 32 cases with free schedules. */
export async function againstPeer(product: Product, peerFile: string): Promise<boolean> {
  const cases = inspectorCases().filter(({ id }) => !id.startsWith('table4'));
  const app = product.library.createMaintopt();
  for (let round = 0; round < 3; round++) for (const { problem } of cases) await app.solve(problem);

  const rows: Record<string, number>[] = [];
  console.log(
    'case                      peer s  cold ms  warm ms  peer us  our us  cost over peer',
  );
  for (const each of cases) {
    const file = join(product.folder, 'problem.json');
    writeFileSync(file, JSON.stringify(each.problem));
    const colds = Array.from({ length: COLD_RUNS }, () => solveCold(product, each.problem));
    const warms = [];
    for (let run = 0; run < WARM_RUNS; run++) warms.push((await app.solve(each.problem)).seconds);
    const { point, evaluation, counted } = await timeEvaluation(product, each, colds[0].plan);
    const script = [join(__dirname, 'time_peer.py'), peerFile, file, JSON.stringify(point)];
    const peer = runPeer(script);

    const [cold, warm] = [median(colds.map(({ seconds }) => seconds)), median(warms)];
    const excess = colds[0].metrics.costRate / peer.costRate - 1;
    rows.push({
      peer: peer.cpuSeconds,
      cold,
      warm,
      theirs: peer.evaluationSeconds,
      evaluation,
      counted,
      excess,
    });
    const cells = [
      peer.cpuSeconds,
      1e3 * cold,
      1e3 * warm,
      1e6 * peer.evaluationSeconds,
      1e6 * evaluation,
    ];
    const figures = cells.map((cell) => cell.toPrecision(3).padStart(8)).join(' ');
    console.log(`${each.id.padEnd(24)}${figures}  ${excess.toExponential(1)}`);
  }

  const mean = (key: string) => geometricMean(rows.map((row) => row[key]));
  const [cold, warm] = [mean('peer') / mean('cold'), mean('peer') / mean('warm')];
  const evaluation = mean('theirs') / mean('evaluation');
  const excess = Math.max(...rows.map((row) => row.excess));
  console.log(`\nGeometric means. The peer takes ${mean('peer').toPrecision(3)} s to solve.`);
  console.log(`Cold: ${(1e3 * mean('cold')).toPrecision(3)} ms, ${cold.toFixed(0)} times as fast.`);
  console.log(`Warm: ${(1e3 * mean('warm')).toPrecision(3)} ms, ${warm.toFixed(0)} times as fast.`);
  console.log(
    `One evaluation: ${(1e6 * mean('evaluation')).toPrecision(3)} us, ${evaluation.toFixed(0)} times as fast.`,
  );
  console.log(
    `Through the run loop and a plugin's guards: ${(1e6 * mean('counted')).toPrecision(3)} us, ${(mean('theirs') / mean('counted')).toFixed(0)} times as fast.`,
  );
  console.log(`Our cost is at most ${excess.toExponential(1)} above the peer's.\n`);
  return cold >= 100 && warm >= 500 && evaluation >= 100 && excess <= 1e-5;
}

function runPeer(args: string[]): Peer {
  // Idle BLAS threads spin, and that would count as the peer's CPU time.
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  const lines = execFileSync('python3', args, { encoding: 'utf8', env }).trim().split('\n');
  return Object.assign({}, ...lines.map((line) => JSON.parse(line) as object)) as Peer;
}

/** The seconds of the formulas alone, as the peer's are timed, and of a call by an outside solver. */
async function timeEvaluation({ library }: Product, { problem }: Case, plan: unknown) {
  const timed = { point: {} as Point, evaluation: Infinity, counted: Infinity };
  const stopwatch = library.defineSolver({
    id: 'stopwatch',
    summary: 'Evaluates one plan many times.',
    handles: ['sequences'],
    solve: (search) =>
      library.fromSteps(function* () {
        const point = search.model.toPoint(plan) as Point;
        // Two plans with no time in common take turns, so that nothing can be remembered.
        const chart = search.space.chart(point);
        const pair = [point, chart.at(chart.start.map((share) => 0.99 * share))];
        const time = (evaluate: (point: Point) => unknown) => {
          const started = performance.now();
          for (let count = 0; count < EVALUATIONS; count++) evaluate(pair[count % 2]);
          return (performance.now() - started) / 1e3 / EVALUATIONS;
        };
        timed.point = point;
        for (let round = 0; round < EVALUATION_ROUNDS; round++) {
          timed.evaluation = Math.min(
            timed.evaluation,
            time((each) => search.model.exactAt?.(each)),
          );
          timed.counted = Math.min(
            timed.counted,
            time((each) => search.evaluate(each)),
          );
          yield;
        }
        return 'converged';
      }),
  });
  const plugins = [library.definePlugin({ id: 'stopwatch', solvers: [stopwatch] })];
  await library.createMaintopt({ plugins }).solve(problem, { solver: 'stopwatch' });
  return timed;
}
