import { createRandom } from '@maintopt/numerics';
import { bridgeShare } from './bridge';
import { FirstPassage } from './first-passage';
import { Wear } from './wear';

function logGamma(x) {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** P(X(t) <= x): the sum over k of x^(t + k) e^-x / Gamma(t + k + 1), outward from its peak. */
function stillBelow(x, t) {
  if (t === 0) return 1;
  const peak = Math.max(0, Math.floor(x - t));
  let sum = 1;
  for (let k = peak + 1, term = 1; term > 1e-17; k++) sum += term *= x / (t + k);
  for (let k = peak, term = 1; k > 0 && term > 1e-17; k--) sum += term *= (t + k) / x;
  return sum * Math.exp((t + peak) * Math.log(x) - x - logGamma(t + peak + 1));
}

const passage = new FirstPassage(stillBelow);
const HISTORIES = 40_000;

/** Within four standard errors. */
function expectShare(hits, probability) {
  const error = Math.sqrt((probability * (1 - probability)) / HISTORIES);
  expect(Math.abs(hits / HISTORIES - probability)).toBeLessThanOrEqual(4 * error);
}

test('the table inverts the first-passage law for rises from 1e-9 to 1e6', () => {
  const random = createRandom(1);
  let worst = 0;
  for (let trial = 0; trial < 5000; trial++) {
    const [rise, p] = [10 ** (15 * random.uniform() - 9), random.uniform()];
    worst = Math.max(worst, Math.abs(1 - stillBelow(rise, passage.quantile(rise, p)) - p));
  }
  expect(worst).toBeLessThan(2e-4);
});

test('early failures keep their odds down to one in a million', () => {
  for (const rise of [0.01, 1.3, 4, 7, 11, 20, 300]) {
    for (const p of [1e-6, 1e-4, 1e-2]) {
      const found = 1 - stillBelow(rise, passage.quantile(rise, p));
      expect(Math.abs(found / p - 1)).toBeLessThan(0.03);
    }
  }
});

describe.each([0.05, 2, 20, 500])('a component whose failure level is %d scales', (rise) => {
  const [shapePerTime, rate] = [3, 0.25];
  const failureLevel = rise / rate;
  const wear = new Wear(
    { degradation: { shapePerTime, rate }, failureLevel, repairEffect: { min: 0, max: 1 } },
    passage,
  );
  const [early, late] = [0.15, 0.6].map((p) => passage.quantile(rise, p) / shapePerTime);

  test('has the levels of a gamma process, though they are drawn after its failure time', () => {
    const fractions = [0.3, 0.8, 0.95, 0.99];
    const below = [early, late].map(() => fractions.map(() => 0));
    for (let history = 0; history < HISTORIES; history++) {
      wear.install(createRandom(history));
      [early, late].forEach((time, look) => {
        const level = wear.levelAt(time);
        fractions.forEach((share, at) => (below[look][at] += +(level < share * failureLevel)));
      });
    }
    [early, late].forEach((time, look) =>
      fractions.forEach((share, at) =>
        expectShare(below[look][at], stillBelow(share * rise, shapePerTime * time)),
      ),
    );
  });

  test('fails as its level foretells', () => {
    let surprise = 0;
    for (let history = 0; history < HISTORIES; history++) {
      wear.install(createRandom(history));
      const margin = rate * (failureLevel - wear.levelAt(early));
      if (margin === 0) continue;
      const chance = stillBelow(margin, shapePerTime * (late - early));
      surprise += (+(wear.failsAt > late) - chance) * (chance - 0.5);
    }
    // Each term has a mean of 0 and a standard deviation of at most 1/8.
    expect(Math.abs(surprise) / Math.sqrt(HISTORIES)).toBeLessThan(4 / 8);
  });

  test('meets the same luck in each life, however it was watched and treated before', () => {
    const thirdLife = (treat) => {
      wear.install(createRandom(7));
      treat();
      wear.replace(10 * late);
      return [wear.failsAt, wear.levelAt(10 * late + early / 2)];
    };
    const watched = thirdLife(() => {
      wear.levelAt(early / 2);
      wear.repair(early);
      wear.levelAt(late);
    });
    expect(watched).toEqual(thirdLife(() => wear.replace(late)));
  });
});

test('a bridge over a vanishing span puts its one jump anywhere', () => {
  const random = createRandom(3);
  let before = 0;
  for (let draw = 0; draw < HISTORIES; draw++) before += bridgeShare(1e-9, 3e-9, random);
  expectShare(before, 0.25);
});
