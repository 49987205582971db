import type { Status } from '@maintopt/core';

/** One solver's run on one problem with one seed. Objectives are in the metric's own sign. */
export interface RunRecord {
  readonly problem: string;
  readonly solver: string;
  readonly seed: number;
  readonly status: Status | 'failed' | 'timeout';
  /** The objective of the plan returned: a fresh estimate where the problem is simulated. */
  readonly best: number | null;
  readonly feasible: boolean;
  readonly evaluations: number;
  readonly seconds: number;
  /** Each improvement of the best feasible objective, as the search itself saw it. */
  readonly trace: readonly { readonly evaluations: number; readonly objective: number }[];
  readonly error?: string;
}

export interface ProblemInfo {
  readonly name: string;
  readonly metric: string;
  readonly direction: 'minimize' | 'maximize';
  readonly simulated: boolean;
  readonly bestKnown?: number;
}

export interface SolverInfo {
  readonly name: string;
  readonly id: string;
  readonly options: object;
}

/** What a campaign ran. Names are unique among the problems, and among the solvers. */
export interface CampaignInfo {
  readonly name: string;
  readonly problems: readonly ProblemInfo[];
  readonly solvers: readonly SolverInfo[];
  readonly seeds: number;
  readonly maxEvaluations: number;
  readonly environment: Readonly<Record<string, string>>;
  /** The campaign's file, and then the problem files by the names that it gives them. */
  readonly inputs?: readonly { readonly file: string; readonly value: unknown }[];
}

/** Reads all the runs afresh at each call: by problem, then by solver, then by seed. */
export type RunRecords = () => AsyncIterable<RunRecord>;
