import type { Derivatives } from './derivatives';
import { InverseFactor } from './inverse-factor';
import type { Sampler } from './sampler';
import { EXACT, FEASIBLE, type Scales } from './scales';
import { Subproblem } from './subproblem';

/**
 * The shares of each violation that a step is asked to remove, tried in turn; 0 is always possible.
 * From the second on, small violations are overlooked, for constraints that agree only nearly.
 */
const RELAXATIONS = [1, 1, 0.999, 0.5, 0.1, 0.01, 0];

/** The quadratic model of the Lagrangian about the current point, and the step that it proposes. */
export class Model {
  readonly subproblem: Subproblem;
  /** The Hessian's diagonal at the last reset. */
  readonly stiffness: Float64Array;
  /** How much the objective varies as the variables change by their own values, at the last reset. */
  variation = 0;
  /** The share of each violation that the proposed step removes. */
  relaxation = 1;
  private readonly factor: InverseFactor;
  private readonly moved: Float64Array;
  private readonly change: Float64Array;
  private readonly expected: Float64Array;

  constructor(
    private readonly sampler: Sampler,
    private readonly derivatives: Derivatives,
    private readonly scales: Scales,
  ) {
    const { n, m } = sampler;
    this.factor = new InverseFactor(n);
    this.subproblem = new Subproblem(n, m, derivatives.slopes, this.factor);
    this.stiffness = new Float64Array(n);
    this.moved = new Float64Array(n);
    this.change = new Float64Array(n);
    this.expected = new Float64Array(n);
  }

  /**
   * Starts again from the measured diagonal. This is what scales the variables and the objective:
   * each variable gets its own curvature, or enough to keep its step within its reach.
   */
  reset(): void {
    const { stiffness, derivatives, scales } = this;
    const { n } = this.sampler;
    let total = 0;
    this.variation = 0;
    for (let i = 0; i < n; i++) {
      stiffness[i] = this.measuredStiffness(i);
      total += stiffness[i] * scales.reach(i) ** 2;
      this.variation += stiffness[i] * this.sampler.x[i] ** 2;
    }
    const usual = total / n || Math.abs(this.sampler.values[0]) || 1;
    for (let i = 0; i < n; i++) {
      const hidden = (8 * derivatives.noise[0]) / derivatives.step(i) ** 2;
      const assumed = usual / scales.reach(i) ** 2;
      stiffness[i] = stiffness[i] > 0 ? Math.max(stiffness[i], hidden, 1e-30 * assumed) : assumed;
    }
    this.factor.reset(stiffness);
  }

  /** Solves the subproblem, relaxed as little as it needs. False if it has no solution at all. */
  propose(): boolean {
    const { sampler, subproblem } = this;
    const { m, values } = sampler;
    this.describeBounds();
    this.describeErrors();
    for (let attempt = 0; attempt < RELAXATIONS.length; attempt++) {
      const share = (this.relaxation = RELAXATIONS[attempt]);
      for (let k = 1; k <= m; k++) {
        subproblem.values[k] = sampler.violation(k, values[k]) > 0 ? share * values[k] : values[k];
        subproblem.slack[k] = (attempt === 0 ? EXACT : FEASIBLE / 2) * this.scales.constraint[k];
      }
      if (subproblem.solve()) return true;
      if (m === 0) break;
    }
    return false;
  }

  /** Whether the proposed step is held back by a region where the functions are undefined. */
  isWalledIn(): boolean {
    const { boundMultipliers } = this.subproblem;
    const { wall } = this.derivatives;
    for (let i = 0; i < wall.length; i++) if (wall[i] * boundMultipliers[i] < 0) return true;
    return false;
  }

  /** Call with the old slopes, once a share of the step is accepted. */
  beforeMove(share: number): void {
    const { step, boundMultipliers } = this.subproblem;
    for (let i = 0; i < this.sampler.n; i++) {
      const slope = this.lagrangianSlope(i);
      this.moved[i] = share * step[i];
      this.change[i] = -slope;
      this.expected[i] = share * (boundMultipliers[i] - slope);
      if (step[i] !== 0) this.derivatives.wall[i] = 0;
    }
  }

  /** Call with the new slopes. */
  afterMove(): void {
    for (let i = 0; i < this.sampler.n; i++) this.change[i] += this.lagrangianSlope(i);
    this.factor.update(this.moved, this.change, this.expected);
  }

  private lagrangianSlope(i: number): number {
    const { n, m } = this.sampler;
    const { slopes } = this.derivatives;
    let slope = slopes[i];
    for (let k = 1; k <= m; k++) slope -= this.subproblem.multipliers[k] * slopes[k * n + i];
    return slope;
  }

  private measuredStiffness(i: number): number {
    const { n, m } = this.sampler;
    const { slopes, curvatures } = this.derivatives;
    let curvature = curvatures[i];
    let slope = Math.abs(slopes[i]);
    for (let k = 1; k <= m; k++) {
      const multiplier = this.subproblem.multipliers[k];
      curvature -= multiplier * curvatures[k * n + i];
      slope += Math.abs(multiplier * slopes[k * n + i]);
    }
    return Math.max(Math.abs(curvature), slope / this.scales.reach(i));
  }

  /** The edge of an undefined region counts as a bound, so that steps slide along it. */
  private describeBounds(): void {
    const { n, x, lower, upper } = this.sampler;
    const { wall } = this.derivatives;
    for (let i = 0; i < n; i++) {
      this.subproblem.lower[i] = wall[i] < 0 ? 0 : lower[i] - x[i];
      this.subproblem.upper[i] = wall[i] > 0 ? 0 : upper[i] - x[i];
    }
  }

  private describeErrors(): void {
    const { n, m, equalities } = this.sampler;
    const { slopes, noise, lastStep } = this.derivatives;
    const { slopeErrors } = this.subproblem;
    this.subproblem.equalities = equalities;
    for (let k = 1; k <= m; k++) {
      for (let i = 0; i < n; i++) {
        const slope = Math.abs(slopes[k * n + i]);
        slopeErrors[k * n + i] =
          1e-7 * slope + Math.min((4 * noise[k]) / lastStep[i], 1e-3 * slope);
      }
    }
  }
}
