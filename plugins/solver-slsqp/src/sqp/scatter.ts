import { clamp, copy, type Sampler } from './sampler';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** How far to look for a defined point, as shares of each variable's span. */
const RADII = [1e-6, 1e-3, 0.1, 1, 1, 1, 1, 10, 1e3, 1e6];
const TRIES = 12;

/** Writes the index-th of a fixed, well-spread sequence of points around `centre`. */
export function scatter(
  sampler: Sampler,
  centre: Float64Array,
  scale: Float64Array,
  radius: number,
  index: number,
  out: Float64Array,
): void {
  const { n, lower, upper } = sampler;
  for (let i = 0; i < n; i++) {
    const width = upper[i] - lower[i];
    const guess = scale[i] < Infinity ? scale[i] : Math.abs(centre[i]) || 1;
    const span = radius * (radius >= 1 && width < 1e300 ? width : Math.min(guess, width));
    const from = Math.max(lower[i], centre[i] - span);
    const to = Math.min(upper[i], centre[i] + span);
    const share = ((index + 1) * GOLDEN * Math.sqrt(i + 1 + i * GOLDEN)) % 1;
    out[i] = clamp(from * (1 - share) + to * share, lower[i], upper[i]);
  }
}

/** Samples the start and, if it is undefined, looks ever farther for a point that is not. */
export function findDefinedPoint(sampler: Sampler): boolean {
  const { x, values } = sampler;
  if (sampler.sample(x, values)) return true;
  if (sampler.n === 0) return false;
  const start = x.slice();
  for (let index = 0; index < RADII.length * TRIES; index++) {
    scatter(sampler, start, sampler.scale, RADII[Math.floor(index / TRIES)], index, x);
    if (sampler.sample(x, values)) return true;
  }
  copy(start, x);
  return false;
}
