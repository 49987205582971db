export interface Ranking {
  /** From 1 for the least value. Tied values share the mean of their places. */
  readonly ranks: number[];
  /** The sum of t^3 - t over groups of t tied values, by which ties shrink a variance. */
  readonly ties: number;
}

/** Values within `tolerance` of the least of their group are tied, and so are infinite ones. */
export function midRanks(values: readonly number[], tolerance = 0): Ranking {
  const order = [...values.keys()].sort((a, b) => difference(values[a], values[b]));
  const ranks = values.map(() => 0);
  let ties = 0;
  for (let start = 0, end = 0; start < order.length; start = end) {
    const least = values[order[start]];
    while (end < order.length && difference(values[order[end]], least) <= tolerance) end++;
    for (const index of order.slice(start, end)) ranks[index] = (start + end + 1) / 2;
    ties += (end - start) ** 3 - (end - start);
  }
  return { ranks, ties };
}

/** a - b, and 0 where both are the same infinity. */
export const difference = (a: number, b: number): number => (a === b ? 0 : a - b);
