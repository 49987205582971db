import type { CampaignInfo } from '@maintopt/benchmark-report';
import type { Objective, Problem, SolveOptions } from '@maintopt/core';
import type { RunJob } from '@maintopt/execution';

export interface CampaignProblem extends Objective {
  readonly name: string;
  readonly problem: Problem;
  readonly bestKnown?: number;
}

export interface CampaignSolver {
  readonly name: string;
  readonly id: string;
  readonly options: Readonly<Record<string, unknown>>;
}

/** A checked campaign: every solver fits every problem, and names are unique. */
export interface Campaign {
  readonly name: string;
  readonly problems: readonly CampaignProblem[];
  readonly solvers: readonly CampaignSolver[];
  readonly seeds: number;
  /** What every run is given. */
  readonly terms: Pick<SolveOptions, 'evaluator' | 'replications'> & { maxEvaluations: number };
  readonly timeout: number;
  /** What was read, for the report. */
  readonly inputs: CampaignInfo['inputs'];
}

export interface Run {
  /** Its place in the campaign's order, from 0: by problem, then solver, then seed. */
  readonly index: number;
  readonly problem: string;
  readonly solver: string;
  readonly seed: number;
  readonly job: RunJob;
}

export function countRuns({ problems, solvers, seeds }: Campaign): number {
  return problems.length * solvers.length * seeds;
}

export function runAt(campaign: Campaign, index: number): Run {
  const { problems, solvers, seeds, terms, timeout } = campaign;
  const pair = Math.floor(index / seeds);
  const { name, problem } = problems[Math.floor(pair / solvers.length)];
  const solver = solvers[pair % solvers.length];
  const seed = (index % seeds) + 1;
  const options = { ...terms, solver: solver.id, options: solver.options, seed };
  const job: RunJob = { kind: 'solve', problem, options, timeout };
  return { index, problem: name, solver: solver.name, seed, job };
}
