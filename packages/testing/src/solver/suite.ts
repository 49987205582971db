import { copyPoint, type Point } from '@maintopt/core';
import { demand, isAlike, show, type Suite } from '../demand';
import { inWords, SCALES } from '../units';
import type { Bench, Onlooker } from './bench';
import type { Exercise } from './exercises';

/** Enough to get past a solver's first phase on a bowl, and to stay quick on a real policy. */
const budgetFor = ({ optimum }: Exercise) => ({
  maxEvaluations: optimum === undefined ? 150 : 3000,
});
const AMPLE = 20_000;
const ENDLESS = 2_000_000;
/** How far above a bowl's optimum a solver may end. Doing nothing is at least 400 % above. */
const NEAR = 0.15;
/** When cancelling is tested, each evaluation takes this long, and so many may follow the request. */
const SLOW_MILLISECONDS = 2;
const PATIENCE = 400;

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const solverSuite: Suite<Bench> = {
  async 'it stays within the space'(bench) {
    for (const exercise of bench.all()) {
      await bench.run(exercise, budgetFor(exercise), (point, { space }) =>
        demand(
          space.contains(point),
          () =>
            `On ${exercise.title} it evaluated ${show(point)}, which breaks a bound or an order. Pass each point through search.space.repair, or move within search.space.chart.`,
        ),
      );
    }
  },

  async 'it keeps to the budget'(bench) {
    const swallowed =
      'Once the budget is spent, search.evaluate throws. Let that error pass: do not catch it.';
    for (const exercise of bench.easy()) {
      for (const maxEvaluations of [1, 7, 60]) {
        const run = await bench.run(exercise, { maxEvaluations }, (_, __, { refusals }) =>
          demand(refusals === 0, () => swallowed),
        );
        if (!run) continue;
        demand(run.refusals === 0 || run.passedOn, () => swallowed);
        demand(
          run.uncounted === 0 || bench.solver.policy,
          () =>
            `It called the formulas or the simulator of search.model ${run.uncounted} times, which no budget counts. Use search.evaluate.`,
        );
      }
    }
  },

  async 'it stops when cancelled'(bench) {
    const cancel = new AbortController();
    const slowly: Onlooker = (_, __, { evaluations }) => {
      if (evaluations === 1) setTimeout(() => cancel.abort(), 0);
      demand(
        !cancel.signal.aborted,
        () =>
          'It went on evaluating after it was unsubscribed. Build the stream with fromSteps, which stops the work.',
      );
      demand(
        evaluations < PATIENCE,
        () =>
          `It made ${PATIENCE} slow evaluations without a pause, so nothing can cancel it. Build the stream with fromSteps, and yield after every few evaluations.`,
      );
      for (const end = performance.now() + SLOW_MILLISECONDS; performance.now() < end;);
    };
    const run = await bench.run(bench.easy()[0], { signal: cancel.signal }, slowly);
    const made = run?.evaluations;
    await pause(50);
    demand(
      run?.evaluations === made,
      () =>
        'It went on evaluating after the run had ended. Build the stream with fromSteps, which stops the work.',
    );
  },

  async 'a seed fixes the result'(bench) {
    for (const exercise of bench.easy()) {
      const tried: Point[][] = [[], []];
      for (const points of tried) {
        await bench.run(exercise, { ...budgetFor(exercise), seed: 7 }, (point) =>
          points.push(copyPoint(point)),
        );
      }
      const [longer, other] = tried.sort((a, b) => b.length - a.length);
      const at = longer.findIndex((point, index) => !isAlike(point, other[index]));
      demand(
        at < 0,
        () =>
          `On ${exercise.title}, two runs with one seed parted at evaluation ${at + 1}: ${show(longer[at])} and ${show(other[at])}. Take all chance from search.random, never from Math.random or the clock, and keep no state between runs.`,
      );
    }
  },

  async 'it ends by itself, with a status'(bench) {
    const [exercise] = bench.easy();
    const run = await bench.run(exercise, {}, (_, __, { evaluations }) =>
      demand(
        evaluations < ENDLESS,
        () =>
          `Without a budget it was still at ${exercise.title} after ${ENDLESS} evaluations. Give it a rule for stopping.`,
      ),
    );
    const { status } = run?.progress.at(-1) ?? {};
    demand(
      status === 'converged' || status === 'stalled',
      () =>
        `Its last word was the status ${show(status)}. Return 'converged' if it finished its method, or else 'stalled'.`,
    );
    const stray = run?.progress.find(({ fraction = 0 }) => !(fraction >= 0 && fraction <= 1));
    demand(
      !stray,
      () =>
        `It reported ${stray?.fraction} as the share of its work that is done. Yield a number from 0 to 1, or nothing.`,
    );
  },

  async 'it solves easy problems of each kind that it claims'(bench) {
    for (const exercise of bench.easy())
      await demandSolved(
        bench,
        exercise,
        'Mend the search, or take what it cannot do out of "handles".',
      );
  },

  async 'units do not matter'(bench) {
    if (bench.solver.policy !== undefined) return;
    for (const scale of SCALES) {
      const [exercise] = bench.easy(scale);
      const advice = `This was with ${inWords(scale)}. Take steps as shares of a range, as search.space.chart does, and tolerances as shares of the objective.`;
      await demandSolved(bench, exercise, advice);
    }
  },
};

async function demandSolved(bench: Bench, exercise: Exercise, advice: string): Promise<void> {
  const maxEvaluations = exercise.settings?.replications ? AMPLE / 10 : AMPLE;
  const run = await bench.run(exercise, { maxEvaluations });
  if (!run) return;
  const { metrics, objective, status } = run.result;
  const found = metrics[objective.metric];
  const due = exercise.optimum ?? (await byChance(bench, exercise));
  const allowed = (exercise.optimum === undefined ? 1e-3 : NEAR) * Math.abs(due);
  const shortfall = objective.direction === 'minimize' ? found - due : due - found;
  demand(
    status !== 'infeasible' && shortfall <= allowed,
    () =>
      `On ${exercise.title} it ended as "${status}" at ${show(found)}, where ${show(due)} is easy to reach. ${advice}`,
  );
}

/** Where no optimum is known, a solver must at least match a few random plans. */
async function byChance({ host }: Bench, { problem }: Exercise): Promise<number> {
  const { metrics, objective } = await host.app.solve(problem, {
    solver: 'random-search',
    maxEvaluations: 100,
  });
  return metrics[objective.metric];
}
