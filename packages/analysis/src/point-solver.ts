import { InputError, type Result } from '@maintopt/core';
import { type Job, type Outcome, resultOf, runAll } from '@maintopt/execution';
import { bestOf, keptOf } from './appraise-point';
import type { StudyControls } from './controls';
import { changed } from './paths';
import { summaryOf } from './plans';
import type { KeptPlan, StudyBasis, StudyPoint } from './study';
import { inOneLine, type Subject } from './subject';
import { Tally } from './tally';

const FORMAT_VERSION = 1;

type Values = StudyPoint['values'];

/**
 * Solves a problem as it stands, and then under other values. Every run has the same seed, so all
 * meet the same random numbers; and each carries today's plan, which gives a paired regret.
 */
export class PointSolver {
  private readonly warnings = new Tally();
  private done = 0;
  private cancelled = false;
  private readonly base: StudyBasis['base'];
  private readonly today: StudyBasis['today'];

  /** Nothing, if cancelled before the problem as it stands is solved. */
  static async open(subject: Subject, controls: StudyControls, points: number) {
    const { executor, options, timeout, signal, onProgress } = controls;
    onProgress?.({ done: 0, total: points + 1 });
    const job: Job = { kind: 'solve', problem: subject.problem, options, timeout };
    const outcome = await executor.run(job, { signal });
    if (wasCancelled(outcome)) return undefined;
    return new PointSolver(subject, controls, resultOf(outcome), points + 1);
  }

  private constructor(
    private readonly subject: Subject,
    private readonly controls: StudyControls,
    private readonly first: Result,
    private total: number,
  ) {
    const { current } = first.baselines;
    const kept = current ?? { ...first, saving: 0, feasible: first.status !== 'infeasible' };
    const { plan } = kept;
    this.today = { source: current ? 'problem' : 'optimum', plan, summary: summaryOf(plan) };
    this.base = this.solved({}, first, keptOf(first, kept));
    this.advance();
  }

  get simulated(): boolean {
    return this.first.intervals !== undefined;
  }

  /** Corrects the estimate of how many points are still to come. */
  expect(points: number): void {
    this.total = this.done + points;
  }

  /** A point for each set of values, in order; but none for those that cancelling cut short. */
  async solve(all: readonly Values[]): Promise<(StudyPoint | undefined)[]> {
    const { executor, signal } = this.controls;
    const points = all.map((): StudyPoint | undefined => undefined);
    const runs = runAll(executor, this.jobs(all, points), { ordered: true, signal });
    for await (const [{ index, planFault }, outcome] of runs) {
      if (wasCancelled(outcome)) continue;
      points[index] = this.pointOf(all[index], outcome, planFault);
      this.advance();
    }
    this.cancelled ||= points.includes(undefined);
    return points;
  }

  /** What every kind of study says, once its points are solved. */
  basis(): StudyBasis {
    const { policy, seed, units, objective, status } = this.first;
    const { metrics, goal } = this.subject.checked;
    const nearestMiss = status === 'infeasible' && this.today.source === 'optimum';
    return {
      formatVersion: FORMAT_VERSION,
      policy,
      seed,
      status: this.cancelled ? 'cancelled' : 'done',
      units,
      objective,
      constraints: goal.constraints,
      metrics: Object.fromEntries(
        Object.entries(metrics).map(([name, { label, unit }]) => [name, { label, unit }]),
      ),
      today: this.today,
      base: this.base,
      warnings: [
        ...(nearestMiss ? [NEAREST_MISS] : []),
        ...this.warnings.sentences(this.done, 'runs'),
      ],
    };
  }

  /** Invalid points need no job, and go straight into `points`. */
  private *jobs(all: readonly Values[], points: (StudyPoint | undefined)[]) {
    const { subject, today } = this;
    const { options, timeout } = this.controls;
    for (const [index, values] of all.entries()) {
      const stated = changed({ ...subject.problem, plan: today.plan as object }, values);
      const planFault = subject.faultOfPlan(stated);
      const message = planFault && subject.faultWith(values);
      if (message) {
        points[index] = { values, status: 'invalid', message };
        this.advance();
        continue;
      }
      const problem = planFault ? { ...stated, plan: undefined } : stated;
      const job: Job = { kind: 'solve', problem, options, timeout };
      yield { index, planFault, job };
    }
  }

  private pointOf(values: Values, outcome: Outcome, planFault?: string): StudyPoint {
    if (outcome.type === 'done') {
      const { result } = outcome;
      const { current } = result.baselines;
      const invalid = { status: 'invalid', message: planFault } as const;
      return this.solved(values, result, current ? keptOf(result, current) : invalid);
    }
    const message = mishapOf(outcome);
    this.warnings.add(`There is no result. ${message}`);
    return { values, status: outcome.type === 'refused' ? 'invalid' : 'failed', message };
  }

  private solved(values: Values, result: Result, kept: KeptPlan): StudyBasis['base'] {
    result.warnings.forEach((warning) => this.warnings.add(warning));
    const { regret = 0, regretInterval = [regret, regret] } = kept;
    const outdone =
      result.status === 'infeasible' ? kept.status === 'feasible' : regretInterval[1] < 0;
    if (outdone) this.warnings.add(OUTDONE);
    return { values, status: result.status as StudyPoint['status'], best: bestOf(result), kept };
  }

  private advance(): void {
    this.done++;
    this.controls.onProgress?.({ done: this.done, total: Math.max(this.done, this.total) });
  }
}

const NEAREST_MISS =
  "No plan meets the constraints as they stand, so the nearest miss is taken as today's plan.";
const OUTDONE =
  "Today's plan beats the best one found. It lies outside the plans searched, or the search fell short.";

/** A run that was cut short has a plan, but not one to set beside the others. */
function wasCancelled(outcome: Outcome): boolean {
  return (outcome.type === 'done' ? outcome.result.status : outcome.type) === 'cancelled';
}

/** Why a job has no result. */
export function mishapOf(outcome: Outcome<unknown>): string {
  if (outcome.type === 'refused') return inOneLine(new InputError(outcome.issues));
  return outcome.type === 'failed' ? outcome.message : 'The run timed out.';
}
