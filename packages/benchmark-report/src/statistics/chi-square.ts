import { integrate } from '@maintopt/numerics';

/**
 * P(X > x) for a chi-square X with a whole number of degrees of freedom, by the recurrence
 * Q(k + 2) = Q(k) + (x/2)^(k/2) exp(-x/2) / Gamma(k/2 + 1), from Q(0) = 0 or Q(1) = erfc(sqrt(x/2)).
 */
export function chiSquareTail(x: number, degrees: number): number {
  if (x <= 0) return 1;
  const half = x / 2;
  const odd = degrees % 2 === 1;
  let tail = odd ? erfc(Math.sqrt(half)) : 0;
  let logTerm = odd ? Math.log(2 * Math.sqrt(half / Math.PI)) - half : -half;
  for (let k = degrees % 2; k < degrees; k += 2) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(half / (k / 2 + 1));
  }
  return Math.min(1, tail);
}

/** With exp(-z^2) taken out of the integral, the far tail keeps its relative accuracy. */
function erfc(z: number): number {
  const rest = integrate((t) => Math.exp(-t * (t + 2 * z)), 0, 20 / (z + 3));
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-z * z) * rest;
}
