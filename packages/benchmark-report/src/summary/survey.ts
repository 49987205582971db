import { finiteTrace, hasFailed, locator, resultOf } from '../outcome';
import type { CampaignInfo, ProblemInfo, RunRecords } from '../run-record';
import type { Failure } from './summary';

const MAX_FAILURES = 20;
const MAX_REASON = 300;

/** Turns one problem's objectives into gaps, which have no unit and no direction. */
export class Yardstick {
  reference: number | undefined;
  private largest = 0;
  private readonly sign: number;

  constructor({ direction, bestKnown }: ProblemInfo) {
    this.sign = direction === 'minimize' ? 1 : -1;
    if (bestKnown !== undefined) this.noteResult(bestKnown);
  }

  /** The objective of a run without a result. */
  get worst(): number {
    return this.sign * Infinity;
  }

  noteResult(objective: number): void {
    if (this.sign * objective < this.sign * (this.reference ?? this.worst)) {
      this.reference = objective;
    }
    this.noteSize(objective);
  }

  noteSize(objective: number): void {
    this.largest = Math.max(this.largest, Math.abs(objective));
  }

  /** Nothing is a share of a reference of 0: the largest objective seen stands in for it. */
  gap(objective: number): number {
    if (this.reference === undefined) return Infinity;
    const scale = Math.abs(this.reference) || this.largest || 1;
    return Math.max(0, (this.sign * (objective - this.reference)) / scale);
  }
}

export interface Survey {
  readonly yardsticks: readonly Yardstick[];
  /** The most evaluations that a run made. */
  readonly longest: number;
  readonly failures: readonly Failure[];
}

/** The first reading of the runs: what must be known before any of them can be measured. */
export async function survey(info: CampaignInfo, records: RunRecords): Promise<Survey> {
  const locate = locator(info);
  const yardsticks = info.problems.map((problem) => new Yardstick(problem));
  const failures: Failure[] = [];
  let longest = 0;
  for await (const run of records()) {
    const yardstick = yardsticks[locate(run)[0]];
    const result = resultOf(run);
    if (result !== undefined) yardstick.noteResult(result);
    for (const { objective } of finiteTrace(run).slice(0, 1)) yardstick.noteSize(objective);
    longest = Math.max(longest, run.evaluations);
    if (hasFailed(run) && failures.length < MAX_FAILURES) {
      const reason = (run.error ?? run.status).slice(0, MAX_REASON);
      failures.push({ problem: run.problem, solver: run.solver, seed: run.seed, reason });
    }
  }
  return { yardsticks, longest, failures };
}
