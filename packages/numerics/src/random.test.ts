import { createRandom } from './random';

const COUNT = 100_000;
const draws = (draw) => Array.from({ length: COUNT }, (_, index) => draw(index));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function expectMoments(values, expectedMean, variance) {
  expect(Math.abs(mean(values) - expectedMean)).toBeLessThan(4 * Math.sqrt(variance / COUNT));
  expect(mean(values.map((x) => (x - expectedMean) ** 2)) / variance).toBeCloseTo(1, 1);
}

test('a seed fixes the numbers, and every bit of it counts', () => {
  expect(createRandom(1).uniform()).toBe(createRandom(1).uniform());
  const seeds = [0, 1, -1, 2 ** 32, 2 ** 32 + 1, 2 ** 52];
  expect(new Set(seeds.map((seed) => createRandom(seed).uniform())).size).toBe(seeds.length);
});

test('the first numbers of small seeds are uniform', () => {
  expectMoments(
    draws((seed) => createRandom(seed).uniform()),
    1 / 2,
    1 / 12,
  );
});

test('a stream does not depend on what its parent has drawn', () => {
  const used = createRandom(7);
  used.normal();
  expect(used.stream(3).uniform()).toBe(createRandom(7).stream(3).uniform());
});

test('neighbouring streams, and a stream and its parent, are uncorrelated', () => {
  const root = createRandom(1);
  const centred = (random) => random.uniform() - 0.5;
  const pairs = [
    (key) => centred(root.stream(key)) * centred(root.stream(key + 1)),
    (key) => centred(root.stream(key)) * centred(root.stream(key).stream(0)),
  ];
  for (const product of pairs) expectMoments(draws(product), 0, 1 / 144);
});

test('normal and gamma draws have their moments', () => {
  const random = createRandom(2);
  expectMoments(
    draws(() => random.normal()),
    0,
    1,
  );
  for (const shape of [0.3, 1, 7.5]) {
    expectMoments(
      draws(() => random.gamma(shape)),
      shape,
      shape,
    );
  }
});
