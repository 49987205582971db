import { integrate } from './integrate';

test.each([
  ['a sine', Math.sin, 0, Math.PI, 2],
  ['a whole period', Math.sin, 0, 2 * Math.PI, 0],
  ['a singularity at 0', (x) => x ** -0.8, 0, 1, 5],
  ['a jump', (x) => (x < 0.3 ? 1 : 0), 0, 1, 0.3],
  ['a heavy tail', (x) => x ** -1.5, 1, Infinity, 2],
  ['a singularity and a tail', (x) => Math.exp(-x) / Math.sqrt(x), 0, Infinity, Math.sqrt(Math.PI)],
  ['an empty range', () => NaN, 2, 2, 0],
])('integrates %s', (_, f, from, to, exact) => {
  expect(integrate(f, from, to)).toBeCloseTo(exact, 8);
});

test('breakpoints reveal a narrow peak, and a scale a quick decay', () => {
  const peak = (x) => Math.exp(-(((x - 0.3) * 1e6) ** 2)) * 1e6;
  const breakpoints = [0.30001, 7, 0.29999];
  expect(integrate(peak, 0, 1, { breakpoints })).toBeCloseTo(Math.sqrt(Math.PI), 8);
  expect(integrate((x) => 1e9 * Math.exp(-1e9 * x), 0, Infinity, { scale: 1e-9 })).toBeCloseTo(
    1,
    9,
  );
});

test('refuses what has no finite integral, and a range out of order', () => {
  expect(() => integrate((x) => 1 / x, 0, 1)).toThrow('does not settle');
  expect(() => integrate(() => NaN, 0, 1)).toThrow('does not settle');
  expect(() => integrate(Math.sin, 1, 0)).toThrow('Cannot integrate');
});
