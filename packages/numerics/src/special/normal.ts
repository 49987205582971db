const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** The step of the trapezoidal rule in `millsRatio`, whose error is exp(-2 (pi / STEP)^2). */
const STEP = 0.7;
const WEIGHTS = Array.from({ length: 13 }, (_, k) => Math.exp(-(((k + 1) * STEP) ** 2) / 2));

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / ROOT_TWO_PI;
}

/** P(Z > z), with relative accuracy. */
export function normalSurvival(z: number): number {
  if (Math.abs(z) < 1) return 0.5 - normalDensity(z) * centralSeries(z);
  const tail = normalDensity(z) * millsRatio(Math.abs(z));
  return z > 0 ? tail : 1 - tail;
}

/** Density over survival, also where both have underflowed. */
export function normalHazard(z: number): number {
  return z >= 1 ? 1 / millsRatio(z) : normalDensity(z) / normalSurvival(z);
}

/** The z with P(Z > z) = q. Newton's method on log survival, which is concave, from above. */
export function normalInverseSurvival(q: number): number {
  if (q > 0.5) return -normalInverseSurvival(1 - q);
  if (q <= 0) return Infinity;
  const target = Math.log(q);
  let z = Math.sqrt(-2 * Math.log(2 * q));
  for (;;) {
    const hazard = normalHazard(z);
    const step = ((-z * z) / 2 - Math.log(ROOT_TWO_PI * hazard) - target) / hazard;
    z += step;
    if (!(Math.abs(step) > 1e-9)) return z;
  }
}

/** P(0 < Z <= z) over the density: the sum of z^(2k + 1) / (1 3 ... (2k + 1)). */
function centralSeries(z: number): number {
  let sum = 0;
  for (let k = 1, term = z; Math.abs(term) > 1e-17; k += 2, term *= (z * z) / k) sum += term;
  return sum;
}

/**
 * Survival over density, for z >= 1. It is the mean of z / (z^2 + Z^2), taken by the trapezoidal
 * rule, less what the poles at Z = +-iz add to that rule.
 */
function millsRatio(z: number): number {
  if (z === Infinity) return 0;
  let sum = 1 / (2 * z * z);
  for (let k = 0; k < WEIGHTS.length; k++) sum += WEIGHTS[k] / (z * z + ((k + 1) * STEP) ** 2);
  const frequency = (2 * Math.PI) / STEP;
  const poles = z < frequency ? 1 / (normalDensity(z) * Math.expm1(frequency * z)) : 0;
  return (2 * STEP * z * sum) / ROOT_TWO_PI - poles;
}
