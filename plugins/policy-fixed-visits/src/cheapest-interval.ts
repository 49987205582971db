/** The best of a logarithmic grid, and then of finer and finer steps around it. */
export function cheapestInterval(
  min: number,
  max: number,
  visitCost: number,
  costRate: (interval: number) => number,
): number {
  let best = { interval: max, rate: Infinity };
  const consider = (interval: number) => {
    // The visits alone rule out the shortest intervals, which take longest to evaluate.
    if (interval < min || interval > max || visitCost / interval > best.rate) return;
    const rate = costRate(interval);
    if (rate < best.rate) best = { interval, rate };
  };
  for (let interval = max; interval >= min; interval /= 2) consider(interval);
  for (let factor = Math.SQRT2; factor > 1.0001; factor = Math.sqrt(factor)) {
    const { interval } = best;
    consider(interval * factor);
    consider(interval / factor);
  }
  return best.interval;
}
