import fc from 'fast-check';
import { Banded } from './banded';

test('it solves a system of any size and width', () => {
  const numbers = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 12, maxLength: 12 });
  const property = fc.property(
    fc.nat(12),
    fc.nat(4),
    numbers,
    numbers,
    (size, width, seeds, all) => {
      const entry = (row, column) =>
        row === column
          ? 9
          : Math.abs(row - column) > width
            ? 0
            : Math.sin(seeds[row] + seeds[column]);
      const solution = all.slice(0, size);
      const values = solution.map((_, row) =>
        solution.reduce((sum, each, column) => sum + each * entry(row, column), 0),
      );
      const matrix = new Banded(size, width, entry);
      expect(matrix.isPositiveDefinite).toBe(true);
      matrix.solve(values);
      expect(values).toEqual(solution.map((each) => expect.closeTo(each, 10)));
    },
  );
  fc.assert(property, { seed: 1 });
});

test('it tells a ridge from a valley', () => {
  const joinedBy = (beside) => new Banded(3, 1, (row, column) => (row === column ? 1 : beside));
  expect([0.7, 0.71, NaN].map((each) => joinedBy(each).isPositiveDefinite)).toEqual([
    true,
    false,
    false,
  ]);
});
