// Ours, since @stdlib/math-base-special-gammainc 0.3.1 is off by 1e-5 at a = 1000, x = 1100, and takes
// 12 ms to load. Both functions leave out the factor x^a e^-x, so that neither underflows.

/** The lower incomplete gamma function over x^a e^-x, for x < a + 1: the sum of x^k / (a ... (a + k)). */
export function scaledLowerGamma(a: number, x: number): number {
  let term = 1 / a;
  let sum = term;
  for (let k = 1; term > 1e-18 * sum; k++) {
    term *= x / (a + k);
    sum += term;
  }
  return sum;
}

/**
 * The upper incomplete gamma function over x^a e^-x, for a finite x >= a + 1. Legendre's continued
 * fraction 1 / (x + 1 - a - 1 (1 - a) / (x + 3 - a - 2 (2 - a) / ...)), by Lentz's method.
 */
export function scaledUpperGamma(a: number, x: number): number {
  let denominator = x - a + 1;
  let value = denominator;
  let upper = denominator;
  let lower = Infinity;
  for (let k = 1; ; k++) {
    const numerator = k * (a - k);
    denominator += 2;
    upper = denominator + numerator / upper;
    lower = denominator + numerator / lower;
    const factor = upper / lower;
    value *= factor;
    if (!(Math.abs(factor - 1) > Number.EPSILON)) return 1 / value;
  }
}

const EULER = 0.5772156649015329;

/** e^x E1(x), for x > 0. Up to 1, E1(x) = -EULER - log x - the sum of (-x)^k / (k k!). */
export function scaledExponentialIntegral(x: number): number {
  if (x > 1) return scaledUpperGamma(0, x);
  let sum = -EULER - Math.log(x);
  for (let k = 1, term = x; k <= 20; k++, term *= -x / k) sum += term / k;
  return Math.exp(x) * sum;
}
