import { copyPoint, type Search } from '@maintopt/core';
import type { Schedule } from '../plan';
import type { Proposal } from './proposer';
import { dot, plus } from './vectors';

/** In one step, the price may rise to this many times itself, plus the objective. */
const STEEPEST_RISE = 4;
/** How fast the price falls with the margin, as a share of itself and of the best objective. */
const [FIRMNESS, LEAST_FIRMNESS] = [2, 0.2];

/** A plan and its constraint's margin, which is 0 if there is no constraint. */
export interface Measured extends Proposal {
  readonly margin: number;
}

/** The slopes of the objective, and those of the margin if there is a constraint. */
export interface Slopes {
  readonly objective: number[];
  readonly margin: number[] | undefined;
}

/**
 * The objective, less a price for the margin of the one constraint. At the right price, the best
 * plan that meets the constraint is where this merit is least.
 */
export class Lagrangian {
  readonly constrained: boolean;
  private readonly margins: Float64Array;

  constructor(
    private readonly search: Search,
    public price: number,
  ) {
    this.margins = new Float64Array(search.goal.constraints.length);
    this.constrained = this.margins.length > 0;
  }

  measure(point: Schedule): Measured {
    const { objective, violation } = this.search.evaluate(point, this.margins);
    const margin = this.constrained ? this.margins[0] : 0;
    return { objective, violation, margin, point, price: this.price };
  }

  /** Away from the limit, the price moves with the margin: that keeps steps from leaping across it. */
  merit({ objective, margin }: Measured): number {
    if (!this.constrained) return objective;
    const firmness = FIRMNESS * this.price + LEAST_FIRMNESS * this.search.best.objective;
    const paid = Math.min(margin, this.price / firmness);
    return objective - paid * (this.price - (firmness * paid) / 2);
  }

  /** By the start of the cycle, which are 0, by each inspection, and by the replacement if any. */
  slopesAt(point: Schedule): Slopes {
    const slopesOf = (constraint?: number) => {
      const slopes = copyPoint(point);
      this.search.gradient?.(point, slopes, constraint);
      return [
        0,
        ...slopes.inspections.times,
        ...(point.replaceAt < Infinity ? [slopes.replaceAt] : []),
      ];
    };
    return { objective: slopesOf(), margin: this.constrained ? slopesOf(0) : undefined };
  }

  /** The slopes of the merit. */
  combine({ objective, margin }: Slopes): number[] {
    return margin ? plus(objective, -this.price, margin) : objective;
  }

  /**
   * Sets the price at which a Newton step leaves the margin at `aim`, or above it for free. Returns
   * false if that price is out of reach for now.
   */
  reprice(
    plan: Measured,
    aim: number,
    { objective, margin }: Slopes,
    stepFor: (slopes: number[]) => number[],
  ): boolean {
    if (!margin) return true;
    const along = stepFor(margin);
    const short = aim - plan.margin - dot(along, objective);
    const needed = short > 0 ? short / Math.abs(dot(along, margin)) : 0;
    this.price = Math.min(needed, STEEPEST_RISE * this.price + plan.objective);
    return this.price === needed;
  }
}
