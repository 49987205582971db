import { findRoot } from '@maintopt/numerics';

/** Nodes for each unit of log(rise), and of the logit of the probability. */
const DENSITY = 16;
/** Probabilities are cut at this logit: 1e-7 from either end. */
const LOGIT_REACH = 16;
const COLUMNS = 2 * LOGIT_REACH * DENSITY + 1;
/** The range of log(rise). Above it the law keeps its shape, which is normal to within 0.2 %. */
const [LOG_LEAST, LOG_MOST] = [-24, 10];
const MOST = Math.exp(LOG_MOST);

/**
 * Quantiles of the time T at which a standard gamma process (X(t) is gamma with shape t and rate 1)
 * first exceeds `rise`. The law is P(T > t) = P(X(t) <= rise).
 *
 * T / (1 + rise) is nearly linear in log(rise) and logit(p), so it is tabulated on those and
 * interpolated. Rows are built when first needed. The probability of a result is within 1e-4 of p.
 */
export class FirstPassage {
  private readonly rows = new Array<Float64Array | undefined>(
    (LOG_MOST - LOG_LEAST) * DENSITY + 2,
  ).fill(undefined);

  /** `stillBelow` is P(X(t) <= rise), for any t from 0. */
  constructor(private readonly stillBelow: (rise: number, t: number) => number) {}

  quantile(rise: number, p: number): number {
    if (rise > MOST) {
      return rise + 0.5 + Math.sqrt(rise / MOST) * (this.quantile(MOST, p) - MOST - 0.5);
    }
    const down = Math.max(0, Math.log(rise) - LOG_LEAST) * DENSITY;
    const logit = Math.log(p / (1 - p));
    const across = Math.min(COLUMNS - 1.000_001, Math.max(0, logit + LOGIT_REACH) * DENSITY);
    const row = down | 0;
    const low = interpolate(this.rows[row] ?? this.build(row), across);
    const high = interpolate(this.rows[row + 1] ?? this.build(row + 1), across);
    return (1 + rise) * (low + (down - row) * (high - low));
  }

  private build(row: number): Float64Array {
    const rise = Math.exp(LOG_LEAST + row / DENSITY);
    const values = new Float64Array(COLUMNS);
    let time = 0;
    let step = 1;
    for (let column = 0; column < COLUMNS; column++) {
      const survival = 1 / (1 + Math.exp(column / DENSITY - LOGIT_REACH));
      const excess = (t: number) => this.stillBelow(rise, t) - survival;
      while (excess(time + step) > 0) step *= 2;
      const next = findRoot(excess, time, time + step);
      step = 1.25 * (next - time);
      time = next;
      values[column] = time / (1 + rise);
    }
    return (this.rows[row] = values);
  }
}

function interpolate(values: Float64Array, place: number): number {
  const at = place | 0;
  return values[at] + (place - at) * (values[at + 1] - values[at]);
}
