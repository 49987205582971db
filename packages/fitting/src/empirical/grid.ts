import type { FailureRecords } from '../records';

const MOST_CELLS = 500;

/**
 * Increasing ages from 0 that cut the records into cells: all their ages if those are few, and
 * otherwise a selection, which is as dense as they are and denser among the earliest failures.
 */
export function gridOf({ lower, upper, entry, count }: FailureRecords): number[] {
  const distinct = (...columns: Float64Array[]) => {
    const ages = new Float64Array(columns.length * count.length);
    columns.forEach((column, index) =>
      count.forEach((units, row) => (ages[index * count.length + row] = units && column[row])),
    );
    return ages.sort().filter((age, index) => age > (ages[index - 1] ?? 0) && age < Infinity);
  };
  const all = distinct(lower, upper, entry);
  if (all.length <= MOST_CELLS) return [0, ...all];
  const half = MOST_CELLS / 2;
  const picks = (ages: Float64Array, power: number) =>
    ages.length <= half
      ? ages
      : Array.from(
          { length: half },
          (_, index) => ages[Math.round((index / (half - 1)) ** power * (ages.length - 1))],
        );
  return [...new Set([0, ...picks(all, 1), ...picks(distinct(upper), 2)])].sort((a, b) => a - b);
}

/** The index of the first age of the grid that is not below this one. */
export function ceiling(grid: readonly number[], age: number): number {
  let [low, high] = [0, grid.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (grid[middle] < age) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function nearest(grid: readonly number[], age: number): number {
  const above = ceiling(grid, age);
  return above > 0 && age - grid[above - 1] < grid[above] - age ? above - 1 : above;
}
