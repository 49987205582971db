import type { CampaignInfo, ProblemInfo } from '../run-record';
import type { Friedman } from '../statistics/friedman';

/*
 * A gap is how much worse an objective is than its problem's reference, as a share of it. A run
 * without a result has an infinite gap. Lists "by solver" are in the campaign's order.
 */

/** The median and the quartiles of the gap so far, over runs. */
export interface GapBand {
  readonly evaluations: number;
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

export interface Tally {
  readonly runs: number;
  /** Runs that threw or were stopped for taking too long. */
  readonly failed: number;
  /** Runs that ended without a feasible plan of finite objective. */
  readonly infeasible: number;
  /** Runs whose result met their problem's target. */
  readonly reached: number;
  readonly medianGap: number;
  /** Over the runs that did not fail, if there are any. */
  readonly mean: { readonly evaluations: number; readonly seconds: number } | undefined;
}

/** One solver on one problem. */
export interface Cell extends Tally {
  /** The median objective: infinite if half the runs or more have no result. */
  readonly median: number;
  /** Evaluations to meet the target, restarting as needed: infinite if no run met it. */
  readonly expectedRunningTime: number;
}

export interface ProblemSummary extends ProblemInfo {
  /** The better of the best known objective and the best of any run, if there is either. */
  readonly reference: number | undefined;
  /** The gap that counts as solving the problem. */
  readonly target: number;
  /** By solver. */
  readonly cells: readonly Cell[];
  /** By solver. Kept for the first problems only. */
  readonly convergence: readonly (readonly GapBand[])[] | undefined;
}

export interface SolverSummary extends Tally {
  readonly name: string;
  readonly meanRank: number;
  readonly convergence: readonly GapBand[];
  /** The share of targets met so far, with equal weight for every run. */
  readonly ecdf: readonly { readonly evaluations: number; readonly share: number }[];
  /** Over the runs of every problem that has the target. */
  readonly runningTimes: readonly { readonly target: number; readonly evaluations: number }[];
}

/** Two solvers. The signed ranks favour `first`, or neither. */
export interface Pair {
  readonly first: string;
  readonly second: string;
  readonly won: number;
  readonly tied: number;
  readonly lost: number;
  /** Wilcoxon's p, and Holm's adjustment of it. Absent where no test can be made. */
  readonly test?: { readonly p: number; readonly adjusted: number };
}

export interface Comparison {
  /** What solvers are ranked on: the problems, or the seeds where there is one problem. */
  readonly block: 'problem' | 'seed';
  readonly blocks: number;
  readonly meanRanks: readonly number[];
  readonly friedman: Friedman | { readonly whyNot: string };
  readonly pairs: readonly Pair[];
}

export interface Failure {
  readonly problem: string;
  readonly solver: string;
  readonly seed: number;
  readonly reason: string;
}

export interface Summary {
  readonly info: CampaignInfo;
  readonly problems: readonly ProblemSummary[];
  readonly solvers: readonly SolverSummary[];
  readonly comparison: Comparison;
  /** The first runs that threw or timed out. */
  readonly failures: readonly Failure[];
}
