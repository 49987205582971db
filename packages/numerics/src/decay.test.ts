import { decay } from './decay';

test('decay is exp(-x), inside its table and beyond it', () => {
  let worst = 0;
  for (let x = -1; x < 30; x += 0.00137) {
    worst = Math.max(worst, Math.abs(decay(x) / Math.exp(-x) - 1));
  }
  expect(worst).toBeLessThan(1e-15);
  expect([0, Infinity, NaN].map(decay)).toEqual([1, 0, NaN]);
});
