/**
 * A point between the finite `low` and `high` where f changes sign, to the last few bits.
 *
 * Chandrupatla's method (1997): inverse quadratic interpolation through the last three points where
 * that is monotone, and bisection elsewhere. f may jump, and may be infinite.
 *
 * @throws RangeError if f has the same sign at both ends, or is NaN.
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  // The root lies between a, the newest point, and b. The point that a replaced is c.
  let a = low;
  let b = high;
  let fa = f(a);
  let fb = f(b);
  if (!(Math.sign(fa) * Math.sign(fb) <= 0 && Number.isFinite(high - low))) {
    throw new RangeError(`No root is enclosed: f(${low}) is ${fa} and f(${high}) is ${fb}.`);
  }
  let share = 0.5;
  for (;;) {
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const leastShare = (Number.EPSILON * Math.abs(best) + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || fb === 0 || leastShare >= 0.5) return best;

    const x = a + Math.min(Math.max(share, leastShare), 1 - leastShare) * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) throw new RangeError(`Cannot find a root: f(${x}) is not a number.`);
    let c = a;
    let fc = fa;
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    a = x;
    fa = fx;
    share = nextShare((a - b) / (c - b), fa, fb, fc);
  }
}

/** How far from a toward b to look next, given that a lies at `place` on the way from b to c. */
function nextShare(place: number, fa: number, fb: number, fc: number): number {
  const rise = (fa - fb) / (fc - fb);
  if (!(rise ** 2 < place && (1 - rise) ** 2 < 1 - place)) return 0.5;
  return (
    (fa / (fb - fa)) * (fc / (fb - fc)) + (1 - 1 / place) * (fa / (fc - fa)) * (fb / (fc - fb))
  );
}
