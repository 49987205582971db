const NORMAL = 1.959963984540054;
/** For 1 to 4 degrees of freedom, where the series is too rough. */
const FIRST = [12.7062, 4.3027, 3.1824, 2.7764];

/**
 * The standard errors to each side of a 95 % interval from `count` observations: Student's t, by
 * Fisher's series in 1 / degrees of freedom, good to 1e-3.
 */
export function errorsFor95(count: number): number {
  const freedom = count - 1;
  if (freedom <= FIRST.length) return FIRST[freedom - 1] ?? Infinity;
  const s = NORMAL ** 2;
  const terms = [
    (s + 1) / 4,
    ((5 * s + 16) * s + 3) / 96,
    (((3 * s + 19) * s + 17) * s - 15) / 384,
    ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160,
  ];
  return NORMAL * (1 + terms.reduceRight((sum, term) => (sum + term) / freedom, 0));
}
