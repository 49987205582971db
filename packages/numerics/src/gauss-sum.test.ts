import { gaussSum } from './gauss-sum';

function sumOf(count, f) {
  let sum = 0;
  gaussSum(count, (place, weight) => (sum += weight * f(place)));
  return sum;
}

it.each([0, 1, 23, 24, 25, 100, 10_000])(
  'sums a polynomial of degree 15 over %i terms',
  (count) => {
    const f = (place) => (place / count + 0.1) ** 15;
    const terms = Array.from({ length: count }, (_, place) => f(place));
    const expected = terms.reduce((sum, term) => sum + term, 0);
    expect(Math.abs(sumOf(count, f) - expected)).toBeLessThanOrEqual(1e-12 * expected);
  },
);

it('sums 1e12 terms from 8 places', () => {
  const f = jest.fn((place) => Math.exp(-place / 1e12));
  expect(sumOf(1e12, f) / (Math.expm1(-1) / Math.expm1(-1e-12))).toBeCloseTo(1, 12);
  expect(f).toHaveBeenCalledTimes(8);
});
