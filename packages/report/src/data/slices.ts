import { DecisionSpace, InputError, type Interval, PluginError } from '@maintopt/core';
import { type Move, movesOf } from './moves';
import { leavesOf } from './plan-keys';
import { deadline, type Subject } from './subject';

/** The objective as one decision moves, and the others stay. */
export interface Slice {
  readonly move: Move;
  /** The path in the plan whose value is `shown`; missing if no one value follows the decision. */
  readonly path?: string;
  readonly points: readonly SlicePoint[];
  /** If simulated. */
  readonly histories?: number;
  /** Time ran out before all its plans were tried. */
  readonly thinned: boolean;
}

export interface SlicePoint {
  readonly shown: unknown;
  readonly objective: number;
  readonly interval?: Interval;
  readonly feasible: boolean;
  /** It is the result's plan. */
  readonly own: boolean;
}

type Trial = { readonly value: number; readonly plan: unknown };

const POINTS = { exact: 61, quick: 25, simulated: 15, ofSequence: 9 };
/** Seconds of simulation for all slices together, as reckoned; and the most that they may take. */
const WORK = 0.6;
const MOST_SECONDS = { full: 3, quick: 0.15 };
const HISTORIES = { least: 20, most: 2000 };
const ERRORS_FOR_95 = 1.96;

export function slicesOf(subject: Subject): Slice[] {
  const { model, result, quick } = subject;
  const simulated = result.replications !== undefined;
  const space = new DecisionSpace(model.space);
  const point = model.toPoint(result.plan);
  if (!point || !space.contains(point) || (quick && simulated)) return [];
  const moves = movesOf(space, point);
  const usual = simulated ? POINTS.simulated : quick ? POINTS.quick : POINTS.exact;
  const planned = moves.flatMap((move) => {
    const values = move.values(move.index === undefined ? usual : POINTS.ofSequence);
    const trials = values.map((value) => ({ value, plan: model.toPlan(move.pointAt(value)) }));
    if (new Set(trials.map(({ plan }) => JSON.stringify(plan))).size < 2) return [];
    const path = pathOf(move, trials);
    return { move, path, trials: trials.map((trial) => alone(subject, space, trial, path)) };
  });
  const histories = simulated
    ? historiesFor(
        subject,
        planned.flatMap(({ trials }) => trials),
      )
    : undefined;

  // Coarse to fine, and the slices in turn, so that running out of time leaves each one thinner.
  const late = deadline(MOST_SECONDS[quick ? 'quick' : 'full']);
  const queue = planned
    .flatMap(({ move, trials }) =>
      trials.map((trial, at) => ({
        trial,
        rank: trial.value === move.own ? 0 : rankOf(at, trials.length),
      })),
    )
    .sort((a, b) => a.rank - b.rank);
  const found = new Map<Trial, Figures | undefined>();
  for (const { trial } of queue) {
    if (!late())
      found.set(
        trial,
        unlessRefused(() => figuresOf(subject, trial.plan, histories, late)),
      );
  }

  return planned.flatMap(({ move, path, trials }) => {
    const points = trials.flatMap((trial) => {
      const figures = found.get(trial);
      const shown = path === undefined ? trial.value : leavesOf(trial.plan).get(path);
      return figures ? { ...figures, shown, own: trial.value === move.own } : [];
    });
    const thinned = trials.some((trial) => !found.has(trial));
    return points.length > 1 ? { move, path, points, histories, thinned } : [];
  });
}

/** The ends first, then the middle, then the quarters. */
function rankOf(index: number, count: number): number {
  return index === 0 || index === count - 1 ? 0 : count / (index & -index);
}

/** A variable may be an index or a share. People know it by the value of the plan that it moves. */
function pathOf({ name, kind }: Move, trials: readonly Trial[]): string | undefined {
  const plans = trials.map(({ plan }) => leavesOf(plan));
  const moving = [...(plans.at(0)?.keys() ?? [])].filter((path) => {
    const values = plans.map((leaves) => leaves.get(path));
    return (
      new Set(values.filter((value) => kind === 'choice' || typeof value === 'number')).size > 1
    );
  });
  return moving.includes(name) ? name : moving.at(0);
}

/** The result's plan with the one value changed, if the space has such a plan; else the trial's. */
function alone(
  { model, problem, result }: Subject,
  space: DecisionSpace,
  trial: Trial,
  path?: string,
): Trial {
  const { policy, parameters } = problem;
  if (path === undefined || !(path in Object(result.plan))) return trial;
  const plan = { ...(result.plan as object), [path]: leavesOf(trial.plan).get(path) };
  if (!policy.plan.safeParse(plan).success || policy.checkPlan?.(plan, parameters).length)
    return trial;
  const point = unlessRefused(() => model.toPoint(plan));
  return point && space.contains(point) ? { ...trial, plan } : trial;
}

/** As many as the work allows, to one significant digit. */
function historiesFor({ historiesASecond }: Subject, trials: readonly Trial[]): number {
  const stride = Math.ceil(trials.length / POINTS.simulated);
  const seconds = trials
    .filter((_, index) => index % stride === 0)
    .reduce(
      (sum, { plan }) => sum + stride / (unlessRefused(() => historiesASecond(plan)) ?? Infinity),
      0,
    );
  return Number(Math.min(HISTORIES.most, Math.max(HISTORIES.least, WORK / seconds)).toPrecision(1));
}

type Figures = Pick<SlicePoint, 'objective' | 'interval' | 'feasible'>;

function figuresOf(
  { estimator, problem }: Subject,
  plan: unknown,
  histories = 0,
  late: () => boolean,
): Figures | undefined {
  const names = Object.keys(problem.metrics);
  const target = names.indexOf(problem.goal.objective.metric);
  const estimate = estimator.ofPlan(plan);
  const { sample } = estimate;
  while (sample && sample.size < histories) {
    if (late()) return undefined;
    sample.growTo(Math.min(histories, sample.size + HISTORIES.least));
  }
  const objective = estimate.value(target);
  const feasible = problem.goal.constraints.every(({ metric, bound, limit }) => {
    const value = estimate.value(names.indexOf(metric));
    return bound === 'max' ? value <= limit : value >= limit;
  });
  if (!Number.isFinite(objective)) return undefined;
  return { objective, feasible, interval: sample?.interval(target, ERRORS_FOR_95) };
}

/** A policy may refuse a plan that no solver would have tried. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof PluginError)) return undefined;
    throw error;
  }
}
