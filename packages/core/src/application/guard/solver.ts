import { catchError, defer, isObservable } from 'rxjs';
import type { LocalOptimizer, SmoothProblem } from '../../contracts/local-optimizer';
import { isBetter, type Score, type Search, type Solver } from '../../contracts/solver';
import type { Point } from '../../space/variables';
import { guardSchema } from './policy';
import { holdsNaN, letPass, shown, type Watch } from './watch';

export function guardSolver(solver: Solver, watch: Watch): Solver {
  return watch.over(solver, ['refuses'], {
    ...(solver.options && { options: guardSchema(solver.options, 'options', watch) }),
    solve: (search, options) =>
      defer(() => {
        const stream = solver.solve(guardSearch(search, watch), options);
        if (isObservable(stream)) return stream;
        throw watch.fault('must return an Observable from solve: fromSteps(function* () { ... }).');
      }).pipe(
        catchError((error) => {
          throw watch.blame('solve', error);
        }),
      ),
  });
}

export function guardLocalOptimizer(optimizer: LocalOptimizer, watch: Watch): LocalOptimizer {
  return {
    *minimize(problem, settings) {
      const watched = watch.over<SmoothProblem>(problem, [], {
        evaluate: passing(problem.evaluate.bind(problem)),
        ...(problem.gradient && { gradient: passing(problem.gradient.bind(problem)) }),
      });
      try {
        const result = yield* optimizer.minimize(watched, settings);
        if (!result.x.some(Number.isNaN)) return result;
        throw watch.fault('returned NaN from minimize.');
      } catch (error) {
        throw watch.blame('minimize', error);
      }
    },
  };
}

/** The search as a solver sees it. Testing the bounds is costly, so only a new best is tested. */
function guardSearch(search: Search, watch: Watch): Search {
  const { space } = search;
  const evaluate = passing(search.evaluate.bind(search));
  let best: Score = { objective: Infinity, violation: Infinity };
  const refuse = (point: Point, why: string) => watch.fault(`evaluated ${shown(point)}, ${why}.`);

  return watch.over(search, [], {
    ...(search.gradient && { gradient: passing(search.gradient.bind(search)) }),
    evaluate(point, margins) {
      for (const { name, kind } of space.variables) {
        const value = point?.[name];
        if (typeof value !== (kind === 'sequence' ? 'object' : 'number') || holdsNaN(value)) {
          throw refuse(point, `which has no proper value for "${name}"`);
        }
      }
      const score = evaluate(point, margins);
      if (!isBetter(score, best)) return score;
      best = score;
      if (space.contains(point)) return score;
      throw refuse(point, 'which lies outside the space. Call search.space.repair(point) first');
    },
  });
}

/** Marks what a function throws, such as the end of the budget, as not its caller's fault. */
function passing<A, B, C, Result>(work: (a: A, b: B, c: C) => Result) {
  return (first: A, second?: B, third?: C): Result => {
    try {
      return work(first, second as B, third as C);
    } catch (error) {
      throw letPass(error);
    }
  };
}
