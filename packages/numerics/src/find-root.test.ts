import fc from 'fast-check';
import { findRoot } from './find-root';

test('finds a smooth root to the last bits in few calls', () => {
  const f = jest.fn((x) => x * x - 2);
  expect(Math.abs(findRoot(f, 0, 10) - Math.SQRT2)).toBeLessThan(1e-15);
  expect(f.mock.calls.length).toBeLessThan(16);
});

test('finds jumps, flat roots and roots beside infinite values, at any scale', () => {
  const shapes = fc.constantFrom(
    Math.log,
    (x) => (x < 1 ? -1 : 1),
    (x) => (1 - x) ** 3,
  );
  const property = fc.property(shapes, fc.integer({ min: -100, max: 9 }), (shape, exponent) => {
    const root = 1.234 * 10 ** exponent;
    expect(findRoot((x) => shape(x / root), 0, 1e10) / root).toBeCloseTo(1, 14);
  });
  fc.assert(property, { seed: 1 });
});

test('a root may be an end, or a jump at 0', () => {
  expect(findRoot((x) => x - 1, 1, 2)).toBe(1);
  expect(Math.abs(findRoot((x) => (x < 0 ? -1 : 1), -1, 2))).toBeLessThan(1e-300);
});

test('refuses ends that enclose no root, and NaN', () => {
  expect(() => findRoot((x) => x, 1, 2)).toThrow('No root is enclosed');
  expect(() => findRoot((x) => (Math.abs(x) < 1 ? NaN : x), -2, 2)).toThrow('not a number');
});
