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
import type { CheckedProblem } from '../problem/problem';
import { conclude } from './conclude';
import { BudgetSpent, CountedSearch } from './counted-search';
import { NoisySearch } from './noise/noisy-search';
import type { Settings } from './options';
import type { RunEvent, Status } from './result';
import { RunState } from './run-state';
import { type Setup, setUp } from './setup';
import { admit } from './solver-fit';

/** One run of a solver. A solver that cannot take the problem is refused here, before any work. */
export function runLoop(
  catalog: Catalog,
  problem: CheckedProblem,
  settings: Settings,
): Observable<RunEvent> {
  const solver = catalog.solver(settings.solver);
  const setup = setUp(catalog, problem, settings);
  const search = setup.evaluator.noisy ? new NoisySearch(setup) : new CountedSearch(setup);
  const options = admit(solver, settings.options, search, catalog.solvers);
  const run = new RunState(setup, search, solver.id);

  const searching = defer(() => {
    search.evaluateBaselines();
    return solver
      .solve(search, options)
      .pipe(startWith({}), tap({ complete: () => search.evaluateNevers() }));
  }).pipe(
    map((progress) => run.advance(progress)),
    takeUntil(interruptions(setup, search).pipe(tap((status) => run.stop(status)))),
    catchError((error) => {
      if (!(error instanceof BudgetSpent)) throw error;
      run.stop('budget');
      return EMPTY;
    }),
  );
  const concluding = defer(() => {
    if (search.evaluations === 0) search.evaluateBaselines();
    return conclude(setup, () => run.finding());
  });
  return concat(searching, concluding).pipe(subscribeOn(asapScheduler));
}

/** Ends a search from outside, even one whose solver has stopped evaluating. */
function interruptions(
  { settings: { signal } }: Setup,
  { deadline }: CountedSearch,
): Observable<Status> {
  const aborted = defer(() =>
    signal?.aborted ? of(0) : signal ? fromEvent(signal, 'abort') : NEVER,
  );
  const late = deadline === undefined ? NEVER : timer(deadline * 1000);
  return merge(
    aborted.pipe(map((): Status => 'cancelled')),
    late.pipe(map((): Status => 'budget')),
  );
}
