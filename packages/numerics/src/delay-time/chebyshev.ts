/** The number of points in a fit, and of terms in its polynomial. */
export const POINTS = 12;

const LAST = POINTS - 1;
const HALF = POINTS / 2;

/** Where a fit samples [-1, 1], in increasing order. Both ends are among them. */
export const NODES = Float64Array.from(
  { length: POINTS },
  (_, i) => -Math.cos((Math.PI * i) / LAST),
);

/** Row k: the weights of the upper half of the nodes, from the end inward, in the term T(k). */
const TRANSFORM = Array.from({ length: POINTS }, () => new Float64Array(HALF));
/** Row k: the coefficients of the powers in T(k) = 2 s T(k-1) - T(k-2). */
const POWERS = new Float64Array(POINTS * POINTS);

POWERS[0] = POWERS[POINTS + 1] = 1;
for (let k = 0; k < POINTS; k++) {
  const factor = (k === 0 || k === LAST ? 1 : 2) / LAST;
  for (let i = 0; i < HALF; i++) {
    TRANSFORM[k][i] = (i === 0 ? factor / 2 : factor) * Math.cos((Math.PI * k * i) / LAST);
  }
  for (let power = k % 2; k >= 2 && power <= k; power += 2) {
    const raised = power > 0 ? 2 * POWERS[(k - 1) * POINTS + power - 1] : 0;
    POWERS[k * POINTS + power] = raised - POWERS[(k - 2) * POINTS + power];
  }
}

/**
 * Writes the Chebyshev series through `values` at NODES: a cosine transform, folded in half.
 * Written out for 12 points, since it runs before the compiler has warmed up.
 */
export function fitSeries(values: Float64Array, series: Float64Array): void {
  for (let parity = 0, sign = 1; parity < 2; parity++, sign = -1) {
    const v0 = values[11] + sign * values[0];
    const v1 = values[10] + sign * values[1];
    const v2 = values[9] + sign * values[2];
    const v3 = values[8] + sign * values[3];
    const v4 = values[7] + sign * values[4];
    const v5 = values[6] + sign * values[5];
    for (let k = parity; k < POINTS; k += 2) {
      const w = TRANSFORM[k];
      series[k] = w[0] * v0 + w[1] * v1 + w[2] * v2 + w[3] * v3 + w[4] * v4 + w[5] * v5;
    }
  }
}

/** The integral of a series over [-1, 1]. */
export function integrateSeries(series: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < POINTS; k += 2) sum += (2 * series[k]) / (1 - k * k);
  return sum;
}

/** Appends the coefficients of a series' powers, the lowest first. */
export function appendPowers(series: Float64Array, powers: number[]): void {
  for (let power = 0; power < POINTS; power++) {
    let sum = 0;
    for (let k = power; k < POINTS; k += 2) sum += series[k] * POWERS[k * POINTS + power];
    powers.push(sum);
  }
}
