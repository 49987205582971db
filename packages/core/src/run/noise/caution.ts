import type { Score } from '../../contracts/solver';
import type { Goal } from '../../problem/goal';
import type { Scoring } from '../scoring';

/** A metric's estimate and its standard error. */
export interface Figure {
  readonly value: number;
  readonly error: number;
}

/** The most that caution takes from each end of the range between a metric's min and max. */
const BAND_SHARE = 0.25;

/**
 * Scores that keep some standard errors clear of each limit. The best plan usually sits on a limit,
 * where fresh random numbers would otherwise put it on the wrong side half of the time.
 */
export class Caution {
  private readonly most: readonly number[];

  constructor(
    private readonly scoring: Scoring,
    { constraints }: Goal,
    private readonly errors: number,
  ) {
    this.most = constraints.map(({ metric, bound, limit }) => {
      const other = constraints.find((each) => each.metric === metric && each.bound !== bound);
      return other ? BAND_SHARE * Math.abs(other.limit - limit) : Infinity;
    });
  }

  /** The figures are the objective's and then each constraint's. */
  score(figures: readonly Figure[], margins?: Float64Array): Score {
    const value = (metric: number) => {
      const { value, error } = figures[metric];
      if (metric === 0 || !Number.isFinite(error)) return value;
      return this.improved(metric, value, -Math.min(this.errors * error, this.most[metric - 1]));
    };
    return this.scoring.score({ value }, margins);
  }

  /** The score if each figure were better by its entry of `luck`. */
  scoreWithLuck(figures: readonly Figure[], luck: readonly number[]): Score {
    return this.score(
      figures.map(({ value, error }, metric) => ({
        value: this.improved(metric, value, luck[metric]),
        error,
      })),
    );
  }

  private improved(metric: number, value: number, amount: number): number {
    const sign = Math.sign(this.scoring.factors[metric]) * (metric === 0 ? -1 : 1);
    return amount === Infinity ? sign * Infinity : value + sign * amount;
  }
}
