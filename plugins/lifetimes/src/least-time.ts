/**
 * The least time at which `isReached` holds, given that it then holds for good; Infinity if it
 * never does. Bisection, of the exponent first: some 64 calls, and exact at jumps and flats.
 */
export function leastTime(isReached: (t: number) => boolean): number {
  if (isReached(0)) return 0;
  if (!isReached(Number.MAX_VALUE)) return Infinity;
  let low = Number.MIN_VALUE;
  let high = Number.MAX_VALUE;
  for (;;) {
    const middle = high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
    if (middle <= low || middle >= high) return high;
    if (isReached(middle)) high = middle;
    else low = middle;
  }
}
