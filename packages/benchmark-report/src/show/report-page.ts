import {
  type Content,
  type Figure,
  figures,
  legend,
  MAX_SERIES,
  page,
  paragraph,
  section,
  table,
} from '@maintopt/charts';
import type { ProblemSummary, SolverSummary, Summary } from '../summary/summary';
import { TIE } from '../summary/targets';
import { convergenceChart, ecdfChart, rankChart, runningTimeChart } from './charts';
import { objectiveText, percent, plural } from './figures';
import { recipe } from './recipe';
import { byRank, cellTable, friedmanText, pairTable, solverTable } from './tables';

/** Below this many blocks, the chi-square law is a poor guide to Friedman's statistic. */
const FEW_BLOCKS = 10;

export function reportPage(summary: Summary): string {
  const { name, problems, solvers, seeds, maxEvaluations } = summary.info;
  const sizes = [
    plural(problems.length, 'problem'),
    plural(solvers.length, 'solver'),
    plural(seeds, 'seed'),
  ];
  const best = byRank(summary).slice(0, MAX_SERIES);
  const charted = summary.solvers.filter((solver) => best.includes(solver));
  return page(`Benchmark: ${name}`, [
    paragraph(`${sizes.join(' × ')}, with at most ${plural(maxEvaluations, 'evaluation')} a run.`),
    standings(summary),
    overview(summary, charted),
    tests(summary),
    failures(summary),
    convergence(summary, charted),
    results(summary),
    setup(summary),
    recipe(summary.info),
  ]);
}

function standings(summary: Summary): Content {
  const simulated = summary.problems.some((problem) => problem.simulated);
  const unknown = summary.problems.filter(({ bestKnown }) => bestKnown === undefined).length;
  return section(
    'Standings',
    table(solverTable(summary)),
    paragraph(
      `A gap is the distance from a problem's reference, the best objective known or found here,
      as a share of it. A run has solved its problem at a gap of 0.01 %
      ${simulated ? '(1 % where simulated)' : ''} or less. A run that failed, timed out or found no
      feasible plan has no result, and ranks below every run that has one. Evaluations and seconds
      are means over the runs that did not fail.`,
    ),
    unknown > 0
      ? paragraph(
          `No best objective is known for ${plural(unknown, 'problem')}: there, to solve is only to match this campaign's best run.`,
        )
      : [],
    simulated
      ? paragraph(
          `Simulated problems are ranked on a fresh estimate of each run's plan. Their curves follow
          the search's own optimistic estimates, but never past that fresh one.`,
        )
      : [],
  );
}

function overview(summary: Summary, charted: readonly SolverSummary[]): Content {
  const { block, blocks } = summary.comparison;
  const all = summary.solvers.length;
  const ranks = (): Figure => ({
    title: 'Ranks',
    caption: `The mean over ${plural(blocks, block)}. Tied solvers share their places.`,
    chart: rankChart(byRank(summary).slice(0, MAX_SERIES), all),
  });
  return section(
    'All problems together',
    all > charted.length
      ? paragraph(`Charts show the best ${charted.length} of ${all} solvers.`)
      : [],
    legend(charted.map(({ name }) => name)),
    figures('large', [
      {
        title: 'Convergence',
        caption: 'The median run, in a band that holds the middle half. Lower is better.',
        chart: convergenceChart(charted.map((solver) => solver.convergence)),
      },
      {
        title: 'Targets reached (ECDF)',
        caption: 'Targets are gaps from 10 % down to solved, four to a decade. Higher is better.',
        chart: ecdfChart(charted),
      },
      {
        title: 'Expected running time (ERT)',
        caption: 'Evaluations spent per run that met the target. A line ends where no run did.',
        chart: runningTimeChart(charted),
      },
      ...(all > 1 ? [ranks()] : []),
    ]),
  );
}

function tests({ comparison }: Summary): Content {
  const { block, blocks, friedman, pairs } = comparison;
  const rough = 'p' in friedman && blocks < FEW_BLOCKS;
  const caution = rough ? ` With only ${plural(blocks, block)}, this p is a rough one.` : '';
  const overall = paragraph(`${friedmanText(comparison)}.${caution}`);
  if (pairs.length === 0) return section('Tests', overall);
  const basis =
    block === 'problem'
      ? 'Solvers are compared problem by problem, on their median gaps.'
      : 'Solvers are compared seed by seed, so the tests speak of this one problem only.';
  const pairwise = pairTable(comparison);
  return section(
    'Tests',
    paragraph(`${basis} Gaps within ${percent(TIE)} of each other are ties.`),
    overall,
    paragraph(`${pairwise.title}:`),
    table(pairwise),
    paragraph(
      `"Not shown" does not mean equal. "Too few" means that the pair differs on too few ${block}s
      for even a clean sweep to pass the correction on its own.`,
    ),
  );
}

function failures({ failures: listed, solvers }: Summary): Content {
  if (listed.length === 0) return [];
  const total = solvers.reduce((sum, { failed }) => sum + failed, 0);
  const part = total > listed.length ? ` These are the first ${listed.length}.` : '';
  const title = 'Failed runs';
  const rows = listed.map(({ problem, solver, seed, reason }) => [
    problem,
    solver,
    `${seed}`,
    reason,
  ]);
  return section(
    title,
    paragraph(`${plural(total, 'run')} threw an error or timed out.${part}`),
    table({ title, header: ['Problem', 'Solver', 'Seed', 'Reason'], rows, words: [0, 1, 3] }),
  );
}

function convergence({ problems, solvers }: Summary, charted: readonly SolverSummary[]): Content {
  if (problems.length === 1) return [];
  const charts = problems.flatMap(({ name, convergence: bands, cells }): Figure[] => {
    if (!bands) return [];
    const chart = convergenceChart(charted.map((solver) => bands[solvers.indexOf(solver)]));
    const empty = cells.every(({ medianGap }) => medianGap === Infinity);
    return [{ title: name, caption: empty ? 'Too few runs have a result to draw.' : '', chart }];
  });
  const part =
    charts.length < problems.length ? ` These are the first ${charts.length} problems.` : '';
  return section(
    'Convergence on each problem',
    paragraph(`A line starts once most of the solver's runs have a feasible plan.${part}`),
    legend(charted.map(({ name }) => name)),
    figures('small', charts),
  );
}

function results(summary: Summary): Content {
  const cells = cellTable(summary);
  return section(
    cells.title,
    paragraph(
      'Medians over seeds. ERT is the expected number of evaluations to solve the problem.',
    ),
    table(cells),
  );
}

function setup({ info, problems }: Summary): Content {
  return section(
    'Set-up',
    table({
      title: 'Problems',
      header: ['Problem', 'Objective', 'Best known', 'Reference'],
      rows: problems.map((problem) => [
        problem.name,
        goalText(problem),
        objectiveText(problem.bestKnown),
        objectiveText(problem.reference),
      ]),
      words: [0, 1],
    }),
    table({
      title: 'Solvers',
      header: ['Solver', 'Id', 'Options'],
      rows: info.solvers.map(({ name, id, options }) => [name, id, JSON.stringify(options)]),
      words: [0, 1, 2],
    }),
    table({
      title: 'Versions and machine',
      header: ['Environment', 'Value'],
      rows: Object.entries(info.environment),
      words: [0, 1],
    }),
  );
}

const goalText = ({ direction, metric, simulated }: ProblemSummary): string =>
  `${direction} ${metric}${simulated ? ' (simulated)' : ''}`;
