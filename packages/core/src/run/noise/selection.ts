import type { Estimator } from '../../contracts/evaluator';
import { type Candidate, isBetter } from '../../contracts/solver';
import type { DecisionSpace } from '../../space/decision-space';
import { samePoint } from '../../space/point';
import type { Point } from '../../space/variables';
import type { Choice } from '../counted-search';
import { isWithin } from '../records';
import type { RunnerUp } from '../result';
import { Scoring } from '../scoring';
import type { Setup } from '../setup';
import type { Steps } from '../steps';
import { Caution } from './caution';
import { growTogether } from './grow';
import { areAlike } from './leaders';
import type { Pace } from './pace';
import { NEGLIGIBLE } from './race';
import { pairedError, read, type Reading, type Simulated, simulated } from './reading';
import { errorsFor95 } from './student';

/** Standard errors that put a plan out, or clear of a limit: many plans are looked at many times. */
const SURE = 3;
/** Seconds of work for the whole selection; more if a precision is asked for. */
const WORK = 1.5;
const WORK_FOR_PRECISION = 10;
/** Gaps are resolved to this share of the objective, or to a part of the precision asked for. */
const RESOLUTION = 5e-4;
const PART_OF_PRECISION = 0.5;

interface Finalist extends Candidate {
  readonly estimate: Simulated;
  readonly readings: readonly Reading[];
}

type Entrant = Pick<Finalist, 'point' | 'estimate'>;

/**
 * Chooses among a search's leaders on random numbers that the search never saw, and so undoes the
 * luck that put them there. Histories double, and beaten plans drop out, until the rest are settled.
 */
export class Selection {
  private readonly estimator: Estimator;
  private readonly caution: Caution;
  private readonly metrics: number;
  private readonly tolerance: number;

  /** `depth` is the search's own number of histories; `deadline` is a second of the run. */
  constructor(
    private readonly setup: Setup,
    private readonly space: DecisionSpace,
    private readonly pace: Pace,
    private readonly depth: number,
    private readonly deadline: number,
  ) {
    const { problem, evaluator, model, random, settings } = setup;
    const scoring = new Scoring(problem);
    this.estimator = evaluator.open(model, scoring.metrics, random.selection);
    this.caution = new Caution(scoring, problem.goal, SURE);
    this.metrics = scoring.metrics.length;
    this.tolerance = Math.max(settings.tolerance, NEGLIGIBLE);
  }

  /** Undefined if the run is cancelled, or out of time, before it knows more than the search did. */
  *among(points: readonly Point[]): Steps<Choice | undefined> {
    const { replications, precision } = this.setup.settings;
    let entrants = points
      .filter((point, index) => points.findIndex((other) => samePoint(point, other)) === index)
      .map((point) => this.enter(point));
    let left = this.pace.historiesIn(precision === undefined ? WORK : WORK_FOR_PRECISION);
    let field: Finalist[] | undefined;
    for (let size = replications ?? this.depth; ; size *= 2) {
      left -= entrants.length * (size - entrants[0].estimate.sample.size);
      if (field && left < 0) break;
      const finalists = yield* this.judge(entrants, size);
      if (!finalists) break;
      const best = bestOf(finalists);
      entrants = field = finalists.filter((each) => !this.isBeaten(each, best));
      if (replications !== undefined || field.every((each) => this.isSettled(each, best))) break;
    }
    return field && this.choiceFrom(field);
  }

  /** The same points with scores that their own luck has no part in, as far as time allows. */
  *rescored(points: ReadonlyMap<number, Candidate>): Steps<ReadonlyMap<number, Candidate>> {
    if (points.size === 0) return points;
    const entrants = [...points.values()].map(({ point }) => this.enter(point));
    const affordable = Math.ceil(this.pace.historiesIn(WORK) / points.size);
    const size = this.setup.settings.replications ?? Math.max(this.depth, affordable);
    const judged = yield* this.judge(entrants, size);
    return judged ? new Map([...points.keys()].map((key, index) => [key, judged[index]])) : points;
  }

  private enter(point: Point): Entrant {
    return { point, estimate: simulated(this.estimator.ofPoint(point)) };
  }

  /** Undefined if it must stop with fewer histories than the search itself had. */
  private *judge(entrants: readonly Entrant[], size: number): Steps<Finalist[] | undefined> {
    const { setup, deadline } = this;
    const mustStop = () => setup.settings.signal?.aborted === true || setup.seconds() >= deadline;
    if (mustStop()) return undefined;
    const estimates = entrants.map(({ estimate }) => estimate);
    yield* growTogether(estimates, size, this.pace, mustStop);
    if (estimates[0].sample.size < this.depth) return undefined;
    const finalists: Finalist[] = [];
    for (const { point, estimate } of entrants) {
      const readings = Array.from({ length: this.metrics }, (_, metric) => read(estimate, metric));
      finalists.push({ ...this.caution.score(readings), point, estimate, readings });
      yield;
    }
    return finalists;
  }

  private isBeaten(finalist: Finalist, best: Finalist): boolean {
    const { readings } = finalist;
    // A constraint's luck also makes good the margin, which shrinks as histories are added.
    const luck = readings.map(({ error }) => 2 * SURE * error);
    luck[0] = SURE * pairedError(readings[0], best.readings[0]);
    const hope = this.caution.scoreWithLuck(readings, luck);
    if (finalist === best || isBetter(hope, best)) return false;
    return !isWithin(this.tolerance, hope, best);
  }

  /** Whether more histories could change the choice between the two by anything that matters. */
  private isSettled(finalist: Finalist, best: Finalist): boolean {
    const { precision } = this.setup.settings;
    const share = precision === undefined ? RESOLUTION : PART_OF_PRECISION * precision;
    const resolution = share * Math.abs(best.objective);
    if (finalist === best) return true;
    if (finalist.violation > 0 && finalist.objective < best.objective - resolution) return false;
    return 2 * pairedError(finalist.readings[0], best.readings[0]) <= resolution;
  }

  private choiceFrom(field: readonly Finalist[]): Choice {
    const { space, tolerance } = this;
    const best = bestOf(field);
    const ranked = [...field].sort((a, b) => Number(isBetter(b, a)) - Number(isBetter(a, b)));
    const chosen = ranked
      .filter((each) => isWithin(tolerance, each, best))
      .reduce((a, b) => (space.complexity(b.point) < space.complexity(a.point) ? b : a), best);
    const named = [chosen];
    const runnersUp: RunnerUp[] = [];
    for (const other of ranked) {
      if (other.violation > 0 || named.some(({ point }) => areAlike(space, point, other.point))) {
        continue;
      }
      const runnerUp = this.asRunnerUp(other, chosen);
      if (!runnerUp) continue;
      named.push(other);
      runnersUp.push(runnerUp);
    }
    // A gap that is negligible deserves no note on simplicity.
    return { chosen, best: isWithin(NEGLIGIBLE, chosen, best) ? chosen : best, runnersUp };
  }

  /** Undefined if the two can be told apart, or if every history went the same way under both. */
  private asRunnerUp(other: Finalist, chosen: Finalist): RunnerUp | undefined {
    const size = Math.abs(chosen.objective);
    const [mine, theirs] = [chosen.readings[0], other.readings[0]];
    const gap = (other.objective - chosen.objective) / size;
    const spread = (errorsFor95(mine.sections.length) * pairedError(theirs, mine)) / size;
    if (!(Math.abs(gap) < spread)) return undefined;
    const plan = this.setup.model.toPlan(other.point);
    return { plan, gap, gapInterval: [gap - spread, gap + spread] };
  }
}

const bestOf = (finalists: readonly Finalist[]) =>
  finalists.reduce((best, each) => (isBetter(each, best) ? each : best));
