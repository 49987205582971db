import {
  asapScheduler,
  catchError,
  concat,
  defer,
  EMPTY,
  fromEvent,
  map,
  merge,
  NEVER,
  type Observable,
  of,
  startWith,
  subscribeOn,
  takeUntil,
  tap,
  timer,
} from 'rxjs';
import type { Catalog } from '../application/catalog';
import type { SolverProgress } from '../contracts/solver';
import type { CheckedProblem } from '../problem/problem';
import { boundWarnings } from '../space/bound-warnings';
import { conclude, type Finding } from './conclude';
import { BudgetSpent, CountedSearch } from './counted-search';
import type { Settings } from './options';
import type { ProgressEvent, Result, RunEvent, Status } from './result';
import { type Setup, setUp } from './setup';
import { admit } from './solver-fit';

/** Plans whose objectives differ by less than this share are equally good, and the simplest wins. */
const TIE = 1e-6;

/** One run of a solver. A solver that cannot take the problem is refused here, before any work. */
export function runLoop(
  catalog: Catalog,
  problem: CheckedProblem,
  settings: Settings,
): Observable<RunEvent> {
  const solver = catalog.solver(settings.solver);
  const setup = setUp(catalog, problem, settings);
  const search = new CountedSearch(setup);
  const options = admit(solver, settings.options, search, catalog.solvers);
  const run = new Run(setup, search, solver.id);

  const searching = defer(() => {
    search.evaluateBaselines();
    return solver.solve(search, options).pipe(startWith({}));
  }).pipe(
    map((progress) => run.advance(progress)),
    takeUntil(interruptions(setup).pipe(tap((status) => run.stop(status)))),
    catchError((error) => {
      if (!(error instanceof BudgetSpent)) throw error;
      run.stop('budget');
      return EMPTY;
    }),
  );
  const concluding = defer(() => {
    if (search.evaluations === 0) search.evaluateBaselines();
    return conclude(setup, run.finding());
  });
  return concat(searching, concluding).pipe(subscribeOn(asapScheduler));
}

/** Ends a search from outside, even one whose solver has stopped evaluating. */
function interruptions({ settings: { signal, timeLimit } }: Setup): Observable<Status> {
  const aborted = defer(() =>
    signal?.aborted ? of(0) : signal ? fromEvent(signal, 'abort') : NEVER,
  );
  const late = timeLimit === undefined ? NEVER : timer(timeLimit * 1000);
  return merge(
    aborted.pipe(map((): Status => 'cancelled')),
    late.pipe(map((): Status => 'budget')),
  );
}

/** What the solver has said so far, and what the run makes of it. */
class Run {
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

  finding(): Finding {
    const { records, model, space, evaluations } = this.search;
    const { point, violation } = records.simplestWithin(TIE);
    const plan = model.toPlan(point);
    const warnings = boundWarnings(space, point);
    if (violation > 0 && this.status === 'budget') {
      warnings.push('The budget ran out first: a longer search may find a feasible plan.');
    }
    return {
      plan,
      solver: this.solver,
      picked: this.picked,
      status: this.status,
      evaluations,
      notes: (this.status === 'converged' && model.explain?.(plan, this.search.goal)) || [],
      warnings,
      trace: records.trace.map((gain) => ({ ...gain, objective: this.asMetric(gain.objective) })),
    };
  }

  private asMetric(objective: number): number {
    return this.search.goal.objective.direction === 'minimize' ? objective : -objective;
  }
}
