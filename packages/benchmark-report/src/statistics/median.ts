/** The median of at least one value. Values may be infinite, in one direction. */
export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  return sorted[Math.floor(middle)] / 2 + sorted[Math.ceil(middle)] / 2;
}
