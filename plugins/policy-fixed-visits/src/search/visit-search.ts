import {
  defineSolver,
  fromSteps,
  type Search,
  type SolverStatus,
  type Steps,
} from '@maintopt/core';
import { inspections } from './axes';
import { Climber } from './climb';
import { bestFirst, shapeOf, survey } from './survey';
import { farBehind, ladder, type Trial, Trials } from './trials';

/** Valleys that are settled in every variable, and of those, the best that are polished. */
const SETTLED = 12;
const POLISHED = 3;
/** A two-phase policy with no more plans than this has every one of them tried. */
const EXHAUSTIBLE = 20_000;
/** The trade-off gives every number of inspections up to this, and a ladder of them beyond. */
const TRADE_OFF_DETAIL = 100;

export const visitSearch = defineSolver({
  id: 'visit-search',
  summary: 'For fixed-visits: surveys every shape of plan, then refines the best few.',
  policy: 'fixed-visits',
  handles: ['integers', 'constraints'],
  solve: (search) => fromSteps(() => solve(search)),
});

function* solve(search: Search): Steps<SolverStatus, number> {
  const trials = new Trials(search);
  const climber = new Climber(trials);
  const floors = yield* survey(trials, climber);
  yield 0.4;

  const settled = new Set<Trial>();
  for (const floor of leaders([trials.best, ...floors], SETTLED)) {
    if (settled.size >= POLISHED && farBehind(floor, search.best)) continue;
    settled.add(yield* climber.settle(floor, climber.axes));
  }
  for (const trial of leaders([...settled].sort(bestFirst), POLISHED)) {
    if (!farBehind(trial, search.best)) yield* climber.polish(trial);
  }
  yield 0.8;

  if (!(yield* exhaust(trials))) yield* simplify(trials, climber);
  return 'converged';
}

/** Of trials in order of merit: the first few, and the first of as many shapes. */
function leaders(ranked: readonly Trial[], count: number): Set<Trial> {
  const byShape = new Map<string, Trial>();
  for (const trial of ranked) {
    const shape = shapeOf(trial.schedule);
    if (!byShape.has(shape) && byShape.size < count) byShape.set(shape, trial);
  }
  return new Set([...ranked.slice(0, count), ...byShape.values()]);
}

/** Tries every plan if there are few, which proves the optimum. */
function* exhaust({ search }: Trials): Steps<boolean> {
  const { variables, combinations } = search.space;
  // Half the combinations inspect past the replacement, and so repeat another.
  if (variables.length > 2 || combinations / 2 > EXHAUSTIBLE) return false;
  const [most, last] = variables.map((variable) => ('max' in variable ? variable.max : 0));
  for (let inspections = 0; inspections <= most; inspections++) {
    search.evaluate({ inspections, replaceAtVisit: Infinity });
    for (let replaceAtVisit = inspections + 1; replaceAtVisit <= last; replaceAtVisit++) {
      search.evaluate({ inspections, replaceAtVisit });
    }
    yield;
  }
  return true;
}

/** Looks for the fewest inspections that stay within the tolerance; the run loop keeps them. */
function* simplify(trials: Trials, climber: Climber): Steps<void> {
  const { best, search } = trials;
  const others = climber.othersThan(inspections);
  function* suffices(count: number): Steps<boolean> {
    const start = trials.of({ ...best.schedule, inspections: count });
    const { objective, violation } = yield* climber.settle(start, others);
    const loss = objective - best.objective;
    return violation <= best.violation && loss <= search.tolerance * Math.abs(best.objective);
  }

  let [tooFew, enough] = [-1, best.schedule.inspections];
  if (search.tolerance === Infinity) {
    const detailed = Math.min(enough, TRADE_OFF_DETAIL);
    for (const count of [...ladder(0, detailed, 1), ...ladder(detailed, enough, 1.1)]) {
      yield* suffices(count);
    }
    return;
  }
  for (const count of ladder(0, enough, 1.5)) {
    if (yield* suffices(count)) {
      enough = count;
      break;
    }
    tooFew = count;
  }
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (yield* suffices(middle)) enough = middle;
    else tooFew = middle;
  }
}
