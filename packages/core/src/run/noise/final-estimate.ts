import { formatNumber } from '../../format-number';
import { type Appraisals, byName, metricsOf } from '../appraise';
import { MAX_REPLICATIONS } from '../options';
import type { Appraisal } from '../result';
import type { Setup } from '../setup';
import type { Steps } from '../steps';
import { growTogether } from './grow';
import { Pace } from './pace';
import { pairedError, read, type Simulated, simulated } from './reading';
import { errorsFor95 } from './student';

/** Unless the user says: the precision aimed at, and the most seconds of work for each plan. */
const PRECISION = 0.002;
const WORK = 0.5;
/** The most seconds of work for each plan, for a precision that the user has asked for. */
const WORK_FOR_PRECISION = 20;
/** Histories before the first look at the errors, which fewer would often understate. */
const FIRST_LOOK = 20_000;
const FIRST_LOOK_FOR_PRECISION = 2000;
/** Histories that even a slow policy is given. */
const LEAST = 1000;
/** Standard errors from its limit at which a constraint needs no more histories. */
const CLEAR = 3.3;
/** Seconds that a run which is cancelled, or already late, still takes over its figures. */
const GRACE = 0.05;

/** All the metrics of a plan and its baselines, on histories that had no part in choosing it. */
export function* appraiseBySimulation(setup: Setup, plans: readonly unknown[]): Steps<Appraisals> {
  const { problem, model, evaluator, random } = setup;
  const estimator = evaluator.open(model, Object.values(problem.metrics), random.result);
  const estimates = plans.map((plan) => simulated(estimator.ofPlan(plan)));
  const pace = new Pace(setup, plans, 'slowest');
  yield* growUntilSure(setup, estimates, pace);

  const appraisals: Appraisal[] = [];
  for (const [index, estimate] of estimates.entries()) {
    appraisals.push(appraisalOf(setup, plans[index], estimate));
    yield;
  }
  const [own, ...others] = estimates;
  const paced = setup.settings.replications === undefined ? pace.warnings : [];
  return {
    appraisals,
    savingSpreads: others.map((other) => savingSpread(own, other, objectiveOf(setup))),
    warnings: [...paced, ...shortfalls(setup, own), ...unseen(setup, appraisals[0])],
  };
}

function* growUntilSure(setup: Setup, estimates: readonly Simulated[], pace: Pace): Steps<void> {
  const { replications, precision, signal, timeLimit = Infinity } = setup.settings;
  const graceEnds = setup.seconds() + GRACE;
  const mustStop = () => setup.seconds() >= Math.max(graceEnds, signal?.aborted ? 0 : timeLimit);
  if (replications !== undefined) {
    return yield* growTogether(estimates, replications, pace, mustStop);
  }

  const [own] = estimates;
  const within = (work: number) =>
    Math.min(MAX_REPLICATIONS, Math.max(LEAST, roundUp(pace.historiesIn(work))));
  const usual = within(WORK);
  const most = precision === undefined ? usual : within(WORK_FOR_PRECISION);
  let size = Math.min(usual, precision === undefined ? FIRST_LOOK : FIRST_LOOK_FOR_PRECISION);
  while (own.sample.size < size) {
    yield* growTogether(estimates, size, pace, mustStop);
    if (mustStop()) return;
    // The error falls as the root of the size. Aiming a tenth beyond saves a further look.
    const excess = (precisionOf(setup, own) / (precision ?? PRECISION)) ** 2;
    if (excess > 1) size = Math.min(most, roundUp(size * Math.min(8, 1.1 * excess)));
    else if (size < usual && isNearALimit(setup, own)) size = Math.min(usual, 2 * size);
  }
}

/** To two significant digits: a count that people will read. */
function roundUp(count: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(count)) - 1);
  return Math.ceil(count / unit) * unit;
}

const indexOf = ({ problem }: Setup, name: string) => Object.keys(problem.metrics).indexOf(name);
const objectiveOf = (setup: Setup) => indexOf(setup, setup.problem.goal.objective.metric);

/** Half the width of the objective's 95 % interval, as a share of the objective. */
function precisionOf(setup: Setup, own: Simulated): number {
  const objective = objectiveOf(setup);
  const [low, high] = own.sample.interval(objective, errorsFor95(own.sample.size));
  if (low === high) return 0;
  return high - low === Infinity ? Infinity : (high - low) / 2 / Math.abs(own.value(objective));
}

function isNearALimit(setup: Setup, { sample }: Simulated): boolean {
  return setup.problem.goal.constraints.some(({ metric, limit }) => {
    const [low, high] = sample.interval(indexOf(setup, metric), CLEAR);
    return low < high && low <= limit && limit <= high;
  });
}

function appraisalOf(setup: Setup, plan: unknown, estimate: Simulated): Appraisal {
  const { sample } = estimate;
  return {
    plan,
    metrics: metricsOf(setup, plan, estimate),
    standardErrors: byName(setup, (index) => sample.standardError(index)),
    intervals: byName(setup, (index) => sample.interval(index, errorsFor95(sample.size))),
    replications: sample.size,
  };
}

/** The saving is 1 - after / before, up to its sign: the delta method, on paired sections. */
function savingSpread(own: Simulated, other: Simulated, objective: number): number {
  const [after, before] = [read(own, objective), read(other, objective)];
  const error = pairedError(after, before, after.value / before.value) / Math.abs(before.value);
  return errorsFor95(after.sections.length) * error;
}

function shortfalls(setup: Setup, own: Simulated): string[] {
  const { replications = 0, precision = Infinity, timeLimit = Infinity, signal } = setup.settings;
  const { size } = own.sample;
  const late = setup.seconds() >= timeLimit;
  const cause = signal?.aborted ? 'Cancelling' : late ? 'The time limit' : 'The cap on effort';
  const stopped = `${cause} stopped the simulation at ${size} histories`;
  if (size < replications) return [`${stopped}, of the ${replications} asked for.`];
  const reached = precisionOf(setup, own);
  if (reached <= precision) return [];
  const percent = (share: number) => `${Number(formatNumber(100 * share, 3))} %`;
  const got = reached < Infinity ? `: it reached ${percent(reached)}` : '';
  const fix = late || signal?.aborted ? '' : ' To go further, give replications instead.';
  return [`${stopped}, short of a precision of ${percent(precision)}${got}.${fix}`];
}

/** A ratio whose denominator was never seen, or a tail that too few histories reached. */
function unseen({ problem }: Setup, { standardErrors = {}, replications }: Appraisal): string[] {
  return Object.keys(standardErrors)
    .filter((name) => standardErrors[name] === Infinity)
    .map(
      (name) =>
        `${problem.metrics[name].label} cannot be estimated from ${replications} histories: it rests on events that are too rare.`,
    );
}
