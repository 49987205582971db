import { findRoot } from '@maintopt/numerics';

/** Nodes for each unit of log(rise), and of the logit of the probability. */
const DENSITY = 16;
/** Probabilities are cut at this logit: 1e-7 from either end. */
const LOGIT_REACH = 16;
const COLUMNS = 2 * LOGIT_REACH * DENSITY + 1;
/** The range of log(rise). */
const [LOG_LEAST, LOG_MOST] = [-24, 10];
const MOST = Math.exp(LOG_MOST);
/** Only so many nodes apart is the law solved, to this error in the logit, and with a rim of such. */
const SOLVED_EVERY = { row: 4, column: 8 };
const CLOSE_ENOUGH = 1e-6;
const RIM = 3;
const SOLVED_COLUMNS = (COLUMNS - 1) / SOLVED_EVERY.column + 1 + 2 * RIM;
const COLUMN_STENCILS = Array.from({ length: COLUMNS }, (_, at) =>
  stencil(at / SOLVED_EVERY.column),
);

/**
 * Quantiles of the time T at which a standard gamma process (X(t) is gamma with shape t and rate 1)
 * first exceeds `rise`. The law is P(T > t) = P(X(t) <= rise).
 *
 * T / (1 + rise) is nearly linear in log(rise) and logit(p), so it is tabulated on those and
 * interpolated. A row is built when first needed, from a coarser grid of roots, by polynomials.
 * The probability of a result is within 2e-4 of p.
 */
export class FirstPassage {
  private readonly rows = new Array<Float64Array | undefined>(
    (LOG_MOST - LOG_LEAST) * DENSITY + 2,
  ).fill(undefined);
  private readonly solved = new Map<number, Float64Array>();

  /** `stillBelow` is P(X(t) <= rise), for any t from 0. */
  constructor(private readonly stillBelow: (rise: number, t: number) => number) {}

  quantile(rise: number, p: number): number {
    if (rise > MOST) return this.beyondTable(rise, p);
    const down = Math.max(0, Math.log(rise) - LOG_LEAST) * DENSITY;
    const logit = Math.log(p / (1 - p));
    const across = Math.min(COLUMNS - 1.000_001, Math.max(0, logit + LOGIT_REACH) * DENSITY);
    const row = down | 0;
    const low = interpolate(this.rows[row] ?? this.build(row), across);
    const high = interpolate(this.rows[row + 1] ?? this.build(row + 1), across);
    return (1 + rise) * (low + (down - row) * (high - low));
  }

  /** For a large rise, T tends to rise + 1/2 + z sqrt(rise) + (z^2 - 1) / 6, with z normal. */
  private beyondTable(rise: number, p: number): number {
    const deviation = this.quantile(MOST, p) - MOST - 0.5;
    const skew = (deviation ** 2 / MOST - 1) / 6;
    return rise + 0.5 + skew + Math.sqrt(rise / MOST) * (deviation - skew);
  }

  private build(row: number): Float64Array {
    const { first, weights } = stencil(row / SOLVED_EVERY.row);
    const logs = new Float64Array(SOLVED_COLUMNS);
    weights.forEach((weight, at) => {
      this.solve(first + at).forEach((log, column) => (logs[column] += weight * log));
    });
    return (this.rows[row] = Float64Array.from(COLUMN_STENCILS, (near) =>
      Math.exp(near.weights.reduce((sum, each, at) => sum + each * logs[near.first + RIM + at], 0)),
    ));
  }

  /** The logs of T / (1 + rise) along one row of the coarse grid, by finding roots. */
  private solve(row: number): Float64Array {
    const known = this.solved.get(row);
    if (known) return known;
    const rise = Math.exp(LOG_LEAST + (row * SOLVED_EVERY.row) / DENSITY);
    const logs = new Float64Array(SOLVED_COLUMNS);
    for (let column = 0, time = 0, step = 1; column < logs.length; column++) {
      const logit = ((column - RIM) * SOLVED_EVERY.column) / DENSITY - LOGIT_REACH;
      const survival = 1 / (1 + Math.exp(logit));
      const excess = (t: number) => {
        const miss = this.stillBelow(rise, t) - survival;
        return Math.abs(miss) < CLOSE_ENOUGH * survival * (1 - survival) ? 0 : miss;
      };
      while (excess(time + step) > 0) step *= 2;
      const next = findRoot(excess, time, time + step);
      [time, step] = [next, 2 * (next - time)];
      logs[column] = Math.log(time / (1 + rise));
    }
    this.solved.set(row, logs);
    return logs;
  }
}

function interpolate(values: Float64Array, place: number): number {
  const at = place | 0;
  return values[at] + (place - at) * (values[at + 1] - values[at]);
}

/** Lagrange's weights at `place` for the six whole numbers around it, from `first` on. */
function stencil(place: number): { first: number; weights: number[] } {
  const first = Math.floor(place) - 2;
  const nodes = [0, 1, 2, 3, 4, 5].map((offset) => first + offset);
  const weightOf = (node: number) =>
    nodes.reduce((w, other) => (other === node ? w : (w * (place - other)) / (node - other)), 1);
  return { first, weights: nodes.map(weightOf) };
}
