import { formatNumber } from '@maintopt/core';
import type { Comparison, Pair, SolverSummary, Summary } from '../summary/summary';
import { countText, gapText, NONE, objectiveText, plural, pText, short } from './figures';

export interface Table {
  readonly title: string;
  readonly header: string[];
  readonly rows: string[][];
  /** The columns that hold words. The others hold numbers. */
  readonly words: number[];
}

export const LEVEL = 0.05;

export const byRank = ({ solvers }: Summary): SolverSummary[] =>
  solvers.toSorted((a, b) => a.meanRank - b.meanRank);

export function solverTable(summary: Summary): Table {
  const { block, blocks } = summary.comparison;
  return {
    title: `Solvers, by mean rank over ${plural(blocks, block)}`,
    header: ['Solver', 'Rank', 'Solved', 'Median gap', 'No result', 'Evals', 'Seconds'],
    rows: byRank(summary).map((solver) => [
      solver.name,
      solver.meanRank.toFixed(2),
      `${solver.reached}/${solver.runs}`,
      gapText(solver.medianGap),
      String(solver.failed + solver.infeasible),
      solver.mean ? countText(solver.mean.evaluations) : NONE,
      solver.mean ? formatNumber(solver.mean.seconds, 3) : NONE,
    ]),
    words: [0],
  };
}

export function friedmanText({ friedman }: Comparison): string {
  if ('whyNot' in friedman) return `No Friedman test: ${friedman.whyNot}`;
  const { statistic, degrees, p } = friedman;
  const figures = `chi-square ${short(statistic, 4)} on ${degrees} degrees of freedom`;
  return `Friedman test: ${figures}, p ${pText(p).replace(/^<?/, (sign) => `${sign || '='} `)}`;
}

export function pairTable({ pairs, block }: Comparison): Table {
  return {
    title: `Wilcoxon tests by ${block}, with Holm's correction, at the 5 % level`,
    header: ['Solver', 'Against', 'Won-tied-lost', 'p', 'Verdict'],
    rows: pairs.map((pair) => [
      pair.first,
      pair.second,
      `${pair.won}-${pair.tied}-${pair.lost}`,
      pair.test ? pText(pair.test.adjusted) : 'no test',
      verdict(pair, pairs.length),
    ]),
    words: [0, 1, 4],
  };
}

/** With n differences p is at least 2 / 2^n: a test that could not have passed says so. */
function verdict({ won, lost, test }: Pair, family: number): string {
  if (won + lost === 0) return 'tied';
  if (test && test.adjusted < LEVEL) return 'better';
  return (2 * family) / 2 ** (won + lost) >= LEVEL ? 'too few' : 'not shown';
}

export function cellTable({ problems, solvers }: Summary): Table {
  return {
    title: 'Each solver on each problem',
    header: ['Problem', 'Solver', 'Median', 'Gap', 'Solved', 'ERT', 'Infeasible', 'Failed'],
    rows: problems.flatMap(({ name, cells }) =>
      cells.map((cell, index) => [
        index === 0 ? name : '',
        solvers[index].name,
        objectiveText(cell.median),
        gapText(cell.medianGap),
        `${cell.reached}/${cell.runs}`,
        countText(cell.expectedRunningTime),
        String(cell.infeasible),
        String(cell.failed),
      ]),
    ),
    words: [0, 1],
  };
}
