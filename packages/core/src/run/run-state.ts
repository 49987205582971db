import type { Candidate, SolverProgress } from '../contracts/solver';
import { formatNumber } from '../format-number';
import { boundWarnings } from '../space/bound-warnings';
import type { Finding } from './conclude';
import type { Choice, CountedSearch } from './counted-search';
import { runnersUpNotes } from './noise/runners-up';
import { TIE } from './options';
import type { ProgressEvent, Result, Status, TradeOffPoint } from './result';
import type { Setup } from './setup';
import type { Steps } from './steps';

/** What the solver has said so far, and what the run makes of it. */
export class RunState {
  private status: Status = 'stalled';
  private fraction = 0;
  private picked: Result['picked'];

  constructor(
    private readonly setup: Setup,
    private readonly search: CountedSearch,
    private solver: string,
  ) {}

  stop(status: Status): void {
    this.status = status;
  }

  advance({ fraction = 0, status, picked }: SolverProgress): ProgressEvent {
    const { evaluations, maxEvaluations, best, model } = this.search;
    const seconds = this.setup.seconds();
    if (status) this.stop(status);
    if (picked) {
      this.picked = { by: this.solver, reason: picked.reason };
      this.solver = picked.solver;
    }
    const spent = [
      evaluations / maxEvaluations,
      seconds / (this.setup.settings.timeLimit ?? Infinity),
    ];
    this.fraction = status ? 1 : Math.min(1, Math.max(this.fraction, fraction, ...spent));
    return {
      type: 'progress',
      solver: this.solver,
      evaluations,
      seconds,
      fraction: this.fraction,
      best: {
        plan: model.toPlan(best.point),
        objective: this.asMetric(best.objective),
        feasible: best.violation === 0,
      },
    };
  }

  *finding(): Steps<Finding> {
    const { records, model, space, evaluations } = this.search;
    const choice = yield* this.search.choose();
    const { point, violation } = choice.chosen;
    const plan = model.toPlan(point);
    const warnings = [...boundWarnings(space, point), ...(choice.warnings ?? [])];
    if (violation > 0 && this.status === 'budget') {
      warnings.push('The budget ran out first: a longer search may find a feasible plan.');
    }
    return {
      plan,
      solver: this.solver,
      picked: this.picked,
      status: this.status,
      evaluations,
      notes: [...this.notes(plan, choice), ...runnersUpNotes(plan, choice.runnersUp ?? [])],
      runnersUp: choice.runnersUp,
      tradeOff: choice.byActions && this.tradeOff(choice.byActions),
      warnings,
      trace: records.trace.map((gain) => ({ ...gain, objective: this.asMetric(gain.objective) })),
    };
  }

  private notes(plan: unknown, { chosen, best }: Choice): string[] {
    const { model, goal, space } = this.search;
    const loss = (chosen.objective - best.objective) / Math.abs(best.objective);
    if (best.violation === 0 && loss > TIE) {
      const actions = Math.floor(space.complexity(best.point));
      return [
        `This is the simplest plan within the tolerance. It is ${formatNumber(100 * loss, 2)} % worse than the best, which has ${actions} scheduled ${actions === 1 ? 'action' : 'actions'}.`,
      ];
    }
    return (this.status === 'converged' && model.explain?.(plan, goal)) || [];
  }

  private tradeOff(byActions: ReadonlyMap<number, Candidate>): TradeOffPoint[] {
    return [...byActions].map(([actions, { objective, point }]) => ({
      actions,
      objective: this.asMetric(objective),
      plan: this.search.model.toPlan(point),
    }));
  }

  private asMetric(objective: number): number {
    return this.search.goal.objective.direction === 'minimize' ? objective : -objective;
  }
}
