import { createRandom } from '@maintopt/numerics';
import { RatioOfMeans } from './ratio-of-means';
import { KEPT, UpperTail } from './upper-tail';

function filled(tally, count, draw) {
  for (let index = 0; index < count; index++) tally.add(...draw(index));
  return tally;
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe('a ratio of means', () => {
  test('has the error of the delta method', () => {
    const pairs = [
      [1, 1],
      [4, 2],
      [4, 3],
    ];
    const tally = filled(new RatioOfMeans(), 3, (index) => pairs[index]);
    expect(tally.value).toBe(1.5);
    expect(tally.standardError).toBeCloseTo(Math.sqrt(1.5 / 6) / 2, 14);
    expect(mean(tally.sections())).toBeCloseTo(1.5, 14);
  });

  test('keeps a small spread about a large mean, and a constant as it is', () => {
    const large = filled(new RatioOfMeans(), 100, (index) => [1e9 + (index % 2), 1]);
    expect(large.standardError).toBeCloseTo(0.5 / Math.sqrt(99), 6);
    expect(filled(new RatioOfMeans(), 1000, () => [0.1, 1]).interval(2)).toEqual([0.1, 0.1]);
  });

  test.each([0, 5])('of %d over nothing is not NaN', (top) => {
    const tally = filled(new RatioOfMeans('time'), 100, () => [top, 0]);
    expect([tally.value, tally.standardError]).toEqual([Infinity, Infinity]);
    expect(tally.interval(2)).toEqual([25 * top, Infinity]);
  });

  test('does not rule out an event that it has not seen', () => {
    const none = (unit, bottom) => filled(new RatioOfMeans(unit), 1000, () => [0, bottom]);
    expect(none('probability', 1).interval(2)).toEqual([0, expect.closeTo(4 / 1004, 12)]);
    expect(none('1/time', 10).interval(2)).toEqual([0, 4e-4]);
  });
});

describe.each([
  ['valueAtRisk', Math.log(20)],
  ['conditionalValueAtRisk', Math.log(20) + 1],
] as const)('the %s of an exponential amount', (statistic, truth) => {
  const estimate = (seed, count) => {
    const random = createRandom(seed);
    const draw = () => [-Math.log(random.uniform())];
    return filled(new UpperTail({ statistic, level: 0.95 }), count, draw);
  };

  test('lies in its 95 % interval about that often', () => {
    const covered = Array.from({ length: 400 }, (_, seed) => {
      const [low, high] = estimate(seed, 2000).interval(1.96);
      return Number(low <= truth && truth <= high);
    });
    expect(mean(covered)).toBeGreaterThan(0.91);
    expect(mean(covered)).toBeLessThan(0.98);
  });

  test('stays right past the histories that are kept', () => {
    const { value, standardError } = estimate(1, 2 * KEPT);
    expect(Math.abs(value - truth)).toBeLessThan(4 * standardError);
    expect(standardError).toBeLessThan(0.007);
  });

  test('states no error from an empty tail', () => {
    expect(estimate(1, 50).standardError).toBe(Infinity);
  });
});
