import type { Point, Sequence } from './variables';

/** A copy that shares nothing with the point. */
export function copyPoint<P extends Point>(point: P): P {
  const copy: Point = { ...point };
  for (const name in point) {
    const value: number | Sequence = point[name];
    if (typeof value === 'number') continue;
    copy[name] = { times: value.times.slice(), choices: value.choices.slice() };
  }
  return copy as P;
}

/** Whether two points of one space are the same, rounding aside. */
export function samePoint(a: Point, b: Point): boolean {
  return Object.keys(a).every((name) => {
    const [mine, theirs] = [numbersOf(a[name]), numbersOf(b[name])];
    return mine.length === theirs.length && mine.every((x, index) => close(x, theirs[index]));
  });
}

const numbersOf = (value: number | Sequence) =>
  typeof value === 'number' ? [value] : [...value.times, ...value.choices];

const close = (a: number, b: number) => a === b || Math.abs(a / b - 1) < 1e-12;
