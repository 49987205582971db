/** A number for people: `digits` significant digits, but every digit before the point. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return value < 0 ? '-infinite' : 'infinite';
  if (value === 0) return '0';
  const size = Math.abs(value);
  if (size < 1e-6 || size >= 1e15) return value.toExponential(digits - 1);
  return size >= 10 ** digits - 0.5 ? value.toFixed(0) : value.toPrecision(digits);
}
