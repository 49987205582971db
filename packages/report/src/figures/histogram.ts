const BINS = 36;

/** The share of some values in each of some equal bins, one of which starts at `edge`. */
export function binsOf(values: readonly number[], low: number, high: number, edge = low) {
  const width = (high - low) / Math.min(BINS, Math.ceil(2 * Math.cbrt(values.length)));
  const counts = new Map<number, number>();
  for (const value of values) {
    // A value on an edge belongs below it: the value at risk is not beyond itself.
    const bin = Math.ceil((value - edge) / width - 1e-9) - 1;
    if (value <= high) counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  return [...counts].map(([bin, count]) => ({
    from: edge + bin * width,
    to: edge + (bin + 1) * width,
    y: count / values.length,
  }));
}
