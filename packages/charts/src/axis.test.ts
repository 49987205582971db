import fc from 'fast-check';
import { axisFor, labelsOf } from './axis';
import { holds } from './layers';

test('an axis holds its values, and its labels differ, at any size and spread', () => {
  const digits = fc.double({ min: -9, max: 9, noNaN: true }).map((x) => Number(x.toFixed(3)));
  const powers = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -16, max: 2 }));
  fc.assert(
    fc.property(digits, digits, powers, fc.boolean(), (first, step, [size, spread], zero) => {
      const values = [first, first + step * 10 ** spread].map((value) => value * 10 ** size);
      const axis = axisFor('', [...values, NaN, Infinity], { zero });
      const labels = labelsOf(axis);
      expect(labels.length).toBeGreaterThan(1);
      expect(new Set(labels).size).toBe(labels.length);
      expect(values.filter((value) => !holds(axis, value))).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
