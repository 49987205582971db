import type { Derivatives } from './derivatives';
import type { Model } from './model';
import { clamp, copy, type Sampler } from './sampler';
import { EXACT, type Scales } from './scales';

/** A step must gain this share of what its slope promises. */
const SUFFICIENT = 1e-2;
/** No variable moves by more than so many times its scale at once. */
const STRIDE = 10;
const MAX_TRIALS = 30;

/** Backtracks along the model's step on the L1 merit function f + sum(penalty * violation). */
export class LineSearch {
  /** The share of its first trial that the last search kept. */
  kept = 1;
  private readonly penalties: Float64Array;
  private readonly trial: Float64Array;
  private readonly values: Float64Array;

  constructor(
    private readonly sampler: Sampler,
    private readonly derivatives: Derivatives,
    private readonly scales: Scales,
    private readonly model: Model,
  ) {
    this.penalties = new Float64Array(sampler.m + 1);
    this.trial = new Float64Array(sampler.n);
    this.values = new Float64Array(sampler.m + 1);
  }

  forget(): void {
    for (let k = 1; k <= this.sampler.m; k++) this.penalties[k] = 0;
  }

  /**
   * Moves the current point and returns the share of the step taken, or 0 if no share that promises
   * more than `leastGain` delivers. At an infeasible point, a rise within rounding is let through.
   */
  search(leastGain: number, feasible: boolean): number {
    const { sampler, values } = this;
    this.updatePenalties();
    const slope = Math.min(this.slope(), 0);
    const before = this.merit(sampler.values);
    const allowance = feasible ? 0 : 4 * this.derivatives.noise[0];
    const longest = this.longestShare();
    let share = longest;
    for (let trials = 0; trials < MAX_TRIALS && this.place(share); trials++) {
      const rise = sampler.sample(this.trial, values) ? this.merit(values) - before : Infinity;
      if (rise <= SUFFICIENT * share * slope + allowance && (rise < 0 || !feasible)) {
        this.accept();
        this.kept = share / longest;
        return share;
      }
      // The least of the parabola through the value and slope at 0 and the value here.
      const least = (0.5 * share * slope) / (share * slope - rise);
      share *= rise < Infinity ? clamp(least || 0, 0.1, 0.5) : 0.3;
      if (-share * slope <= leastGain || this.isCreeping(share, longest)) break;
    }
    return 0;
  }

  /** Takes the whole of a last, tiny step if it lowers the violation and costs at most `price`. */
  polish(price: number): void {
    const { sampler, scales, values } = this;
    const violation = scales.violation();
    if (violation <= EXACT || !this.place(1) || !sampler.sample(this.trial, values)) return;
    this.updatePenalties();
    const affordable = values[0] <= this.merit(sampler.values) + price;
    if (affordable && scales.violation(values) < violation) this.accept();
  }

  /** A sliver of the step, far shorter than the differences: the slopes are wrong at this scale. */
  private isCreeping(share: number, longest: number): boolean {
    if (share > 1e-3 * longest) return false;
    const { step } = this.model.subproblem;
    for (let i = 0; i < step.length; i++) {
      if (share * Math.abs(step[i]) > 1e-2 * this.derivatives.step(i)) return false;
    }
    return true;
  }

  private accept(): void {
    copy(this.trial, this.sampler.x);
    copy(this.values, this.sampler.values);
  }

  /** Powell's rule: a penalty stays above its multiplier, and falls by halves. */
  private updatePenalties(): void {
    const { penalties } = this;
    for (let k = 1; k <= this.sampler.m; k++) {
      const needed = 1.2 * Math.abs(this.model.subproblem.multipliers[k]);
      penalties[k] = Math.max(needed, (penalties[k] + needed) / 2);
    }
  }

  private merit(values: Float64Array): number {
    return values[0] + this.penalty(values);
  }

  private penalty(values: Float64Array): number {
    const { sampler } = this;
    let sum = 0;
    for (let k = 1; k <= sampler.m; k++) sum += this.penalties[k] * sampler.violation(k, values[k]);
    return sum;
  }

  private slope(): number {
    const { step } = this.model.subproblem;
    let slope = -this.model.relaxation * this.penalty(this.sampler.values);
    for (let i = 0; i < step.length; i++) slope += this.derivatives.slopes[i] * step[i];
    return slope;
  }

  private longestShare(): number {
    const { n, x } = this.sampler;
    const { step } = this.model.subproblem;
    let share = 1;
    for (let i = 0; i < n; i++) {
      const stride = STRIDE * Math.max(this.scales.reach(i), Math.abs(x[i]));
      share = Math.min(share, stride / Math.abs(step[i]));
    }
    return share;
  }

  /** Sets the trial point, and says whether it is a new one. A full step lands on its bounds exactly. */
  private place(share: number): boolean {
    const { n, x, lower, upper } = this.sampler;
    const { step } = this.model.subproblem;
    let moved = false;
    for (let i = 0; i < n; i++) {
      const move = share * step[i];
      if (move <= lower[i] - x[i]) this.trial[i] = lower[i];
      else if (move >= upper[i] - x[i]) this.trial[i] = upper[i];
      else this.trial[i] = clamp(x[i] + move, lower[i], upper[i]);
      moved ||= this.trial[i] !== x[i];
    }
    return moved;
  }
}
