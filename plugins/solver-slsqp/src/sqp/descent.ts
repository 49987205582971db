import { Derivatives } from './derivatives';
import { LineSearch } from './line-search';
import { Model } from './model';
import { copy, Sampler } from './sampler';
import { FEASIBLE, Scales } from './scales';

/** `blocked`: the point is infeasible, and the steps no longer bring it closer. */
export type Outcome = 'moving' | 'converged' | 'stalled' | 'blocked';

/** A run's first point, and the scales of the variables and the constraints there. */
export interface Start {
  readonly x: Float64Array;
  readonly reach: Float64Array;
  readonly ranges: Float64Array;
}

/** So many short or relaxed steps in a row, at infeasible points, count as blocked. */
const PATIENCE = 6;
const FINEST = 1e-4;

/**
 * The SQP iteration, with all the memory that it needs; one instance serves one run at a time.
 *
 * No verdict rests on forward differences or on the BFGS model alone. When they promise nothing more,
 * or a step fails, the derivatives are surveyed afresh, and then the model is reset to the measured
 * diagonal. Only if that promises nothing either has the run converged.
 */
export class Descent {
  readonly sampler: Sampler;
  readonly scales: Scales;
  readonly first: Start;
  private readonly derivatives: Derivatives;
  private readonly model: Model;
  private readonly lineSearch: LineSearch;
  /** The best feasible iterate. */
  private readonly bestX: Float64Array;
  private readonly bestValues: Float64Array;
  private tolerance = 0;
  private verify = true;
  private firstVariation = 0;
  private central = false;
  /** Whether the survey and the reset were made at the current point. */
  private surveyed = false;
  private fresh = false;
  private poorSteps = 0;

  constructor(variables: number, free: number, constraints: number) {
    const sampler = (this.sampler = new Sampler(variables, free, constraints));
    const derivatives = (this.derivatives = new Derivatives(sampler));
    const scales = (this.scales = new Scales(sampler, derivatives));
    this.model = new Model(sampler, derivatives, scales);
    this.lineSearch = new LineSearch(sampler, derivatives, scales, this.model);
    this.first = {
      x: new Float64Array(free),
      reach: new Float64Array(free),
      ranges: new Float64Array(constraints + 1),
    };
    this.bestX = new Float64Array(free);
    this.bestValues = new Float64Array(constraints + 1);
  }

  /** Starts a run from the sampler's point, where every function must be finite. */
  begin(tolerance: number, verify = true): void {
    this.verify = verify;
    this.tolerance = tolerance;
    this.bestValues[0] = Infinity;
    this.restart();
    copy(this.sampler.x, this.first.x);
    copy(this.scales.ranges, this.first.ranges);
    for (let i = 0; i < this.sampler.n; i++) this.first.reach[i] = this.scales.reach(i);
  }

  /** Goes on from wherever the sampler's point was put, remembering only the best point. */
  restart(): void {
    this.scales.begin();
    this.model.subproblem.forget();
    this.lineSearch.forget();
    this.model.reset();
    this.firstVariation = this.model.variation;
    this.central = false;
    this.surveyed = true;
    // A model made before any multiplier is known cannot vouch for a constrained point.
    this.fresh = this.sampler.m === 0;
    this.poorSteps = 0;
    this.remember();
  }

  /** Takes one step, or says why there is none. */
  advance(): Outcome {
    for (;;) {
      const feasible = this.scales.violation() <= FEASIBLE;
      const proposed = this.model.propose();
      const gain = proposed ? this.promisedGain() : Infinity;
      const enough = this.negligibleGain();
      const settled = feasible && (gain <= enough || this.isAtZero(gain));
      if (proposed && !settled && !this.isLostInDifferences()) {
        const share = this.lineSearch.search(feasible ? enough / 10 : 0, feasible);
        if (share > 0) return this.moveOn(share, feasible);
      }
      if (settled && !this.verify && this.sampler.hasGradient) return 'converged';
      if (this.lookCloser()) continue;
      if (!feasible) return 'blocked';
      // A small promise that the line search could not cash is the error of the slopes or the model.
      if (!settled && gain > 1e4 * enough) {
        if (this.refineSteps()) continue;
        if (!proposed || !this.isWithinSteps()) return 'stalled';
      }
      if (this.model.isWalledIn()) return 'stalled';
      if (proposed) this.lineSearch.polish(enough);
      return 'converged';
    }
  }

  /** Goes back to the best feasible iterate. False if there was none. */
  recallBest(): boolean {
    if (this.bestValues[0] === Infinity) return false;
    copy(this.bestX, this.sampler.x);
    copy(this.bestValues, this.sampler.values);
    return true;
  }

  private moveOn(share: number, wasFeasible: boolean): Outcome {
    const { model } = this;
    model.beforeMove(share);
    this.derivatives.update(this.central, model.stiffness);
    model.afterMove();
    this.scales.measureConstraints();
    this.surveyed = this.fresh = false;
    this.remember();
    const poor = !wasFeasible && this.lineSearch.kept * model.relaxation < 0.02;
    this.poorSteps = poor ? this.poorSteps + 1 : 0;
    return this.poorSteps < PATIENCE ? 'moving' : 'blocked';
  }

  private remember(): void {
    const { x, values } = this.sampler;
    if (values[0] >= this.bestValues[0] || this.scales.violation() > FEASIBLE) return;
    copy(x, this.bestX);
    copy(values, this.bestValues);
  }

  /** First better slopes, then a fresh model. False if both are at hand already. */
  private lookCloser(): boolean {
    if (this.fresh) return false;
    if (this.surveyed) {
      this.model.reset();
      this.lineSearch.forget();
      this.fresh = true;
    } else {
      this.scales.survey();
      this.surveyed = this.central = true;
    }
    return true;
  }

  private refineSteps(): boolean {
    const { derivatives } = this;
    if (derivatives.fineness < 2 * FINEST) return false;
    for (let i = 0; i < this.sampler.n; i++) derivatives.setStep(i, derivatives.step(i) / 100);
    derivatives.fineness /= 100;
    for (let i = 0; i < this.sampler.n; i++) derivatives.measure(i);
    derivatives.takeGradient();
    this.model.reset();
    this.central = true;
    return true;
  }

  /** |g'd| + sum |multiplier * constraint|, as in Kraft's test. */
  private promisedGain(): number {
    const { n, m, values } = this.sampler;
    const { step, multipliers } = this.model.subproblem;
    let slope = 0;
    for (let i = 0; i < n; i++) slope += this.derivatives.slopes[i] * step[i];
    let gain = Math.abs(slope);
    for (let k = 1; k <= m; k++) gain += Math.abs(multipliers[k] * values[k]);
    return gain;
  }

  /** An added constant makes the objective large but not its variation, so the lesser one counts. */
  private negligibleGain(): number {
    const { m, values } = this.sampler;
    const { noise } = this.derivatives;
    let rounding = noise[0];
    for (let k = 1; k <= m; k++)
      rounding += Math.abs(this.model.subproblem.multipliers[k]) * noise[k];
    const size = Math.min(Math.abs(values[0]), this.model.variation);
    const negligible = Math.max(this.tolerance * size, 2 * Math.min(rounding, 1e3 * noise[0]));
    return negligible < Infinity ? negligible : 0;
  }

  /** At an optimum of 0 no gain is a small share of the objective, so the step must be small. */
  private isAtZero(gain: number): boolean {
    const { tolerance } = this;
    if (!(gain <= tolerance * tolerance * this.firstVariation)) return false;
    const { n, x } = this.sampler;
    const { step } = this.model.subproblem;
    for (let i = 0; i < n; i++) {
      const size = Math.max(Math.abs(x[i]), this.scales.typical[i]);
      if (Math.abs(step[i]) > tolerance * size) return false;
    }
    return true;
  }

  /** A forward difference cannot steer a step that is no longer than its own. */
  private isLostInDifferences(): boolean {
    if (this.central || this.surveyed || this.sampler.hasGradient) return false;
    const { step } = this.model.subproblem;
    const { lastStep } = this.derivatives;
    for (let i = 0; i < step.length; i++) if (Math.abs(step[i]) > 4 * lastStep[i]) return false;
    return true;
  }

  private isWithinSteps(): boolean {
    const { step } = this.model.subproblem;
    for (let i = 0; i < step.length; i++) {
      if (Math.abs(step[i]) > 10 * this.derivatives.step(i)) return false;
    }
    return true;
  }
}
