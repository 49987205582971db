import { createRandom, integrate } from '@maintopt/numerics';
import { Lives } from './lives';
import { Normals } from './normals';

test('normal numbers fall into every band, the tails too, as often as they should', () => {
  const normals = new Normals();
  normals.restart(createRandom(1));
  const [count, width, reach] = [4e6, 0.125, 34];
  const seen = new Array(2 * reach).fill(0);
  let [previous, products] = [0, 0];
  for (let draw = 0; draw < count; draw++) {
    const x = normals.next();
    seen[Math.max(0, Math.min(2 * reach - 1, Math.floor(x / width) + reach))]++;
    products += x * previous;
    previous = x;
  }
  const density = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  const chiSquare = seen.reduce((sum, observed, band) => {
    const from = band === 0 ? -10 : (band - reach) * width;
    const to = band === 2 * reach - 1 ? 10 : (band + 1 - reach) * width;
    const expected = count * integrate(density, from, to);
    return sum + (observed - expected) ** 2 / expected;
  }, 0);
  // 67 degrees of freedom: the mean is 67 and the standard deviation 11.6.
  expect(chiSquare).toBeLessThan(110);
  expect(Math.abs(products) / Math.sqrt(count)).toBeLessThan(4);
});

test.each([
  ['wear-out', (p) => 250 * (-Math.log1p(-p)) ** 0.4],
  ['a heavy tail', (p) => 1e-6 * (p / (1 - p)) ** 2],
  ['an atom and a gap', (p) => (p < 0.3 ? 100 * p : p < 0.6173 ? 30 : 1000 * p)],
])('tabulated lives follow the quantiles of %s', (_, quantile) => {
  const lives = new Lives({ quantile } as never);
  const random = createRandom(2);
  let worst = 0;
  for (let draw = 0; draw < 1e5; draw++) {
    const share = random.uniform();
    const life = lives.draw({ uniform: () => share } as never);
    worst = Math.max(worst, Math.abs(life / quantile(share) - 1));
  }
  expect(worst).toBeLessThan(2e-4);
});
