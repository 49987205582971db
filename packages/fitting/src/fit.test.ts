import { InputError } from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import { fit, refit } from './fit';
import { resample } from './resample';
import { failureRecords, simulateFailures } from './simulate';

const weibull = (scale, shape) => ({
  sample: (random) => scale * (-Math.log(random.uniform())) ** (1 / shape),
});
const running = (age, count = 1) => [age, Infinity, count];
const only = (records, distribution = 'weibull') => fit(records, { distribution }).fits[0];
const reasonOf = (result, id) => result.unfitted.find((one) => one.distribution === id)?.reason;
const sample = simulateFailures(
  weibull(10, 3),
  { units: 60, span: 15, latestEntry: 4 },
  createRandom(1),
);

test('an exponential has the failures over the time at risk as its rate', () => {
  const records = failureRecords([[3], [5, 5, 2, 1], running(9, 4), [7, Infinity, 1, 2]]);
  const { model, logLikelihood, aic } = only(records, 'exponential');
  const rate = 3 / (3 + 2 * 4 + 4 * 9 + 5);
  expect(model.rate).toBeCloseTo(rate, 6);
  expect(logLikelihood).toBeCloseTo(3 * Math.log(rate) - 3, 9);
  expect(aic).toBeCloseTo(2 - 2 * logLikelihood, 12);
});

test("an interval ends where the lognormal's profile likelihood says", () => {
  const logs = [0.3, 1.1, 1.4, 2, 2.2, 2.9, 3.1, 4];
  const n = logs.length;
  const mean = logs.reduce((sum, log) => sum + log) / n;
  const variance = logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / n;
  const arm = Math.sqrt(variance * Math.expm1((3.841459 * (1 + 1.5 / n)) / n));
  const { parameters, figures } = only(
    failureRecords(logs.map((log) => [Math.exp(log)])),
    'lognormal',
  );
  expect(parameters.mu.lower).toBeCloseTo(mean - arm, 2);
  expect(parameters.mu.upper).toBeCloseTo(mean + arm, 2);
  expect(Math.log(figures.median.upper)).toBeCloseTo(mean + arm, 2);
});

test('the result is ranked, accounts for every distribution, and is plain JSON', () => {
  const result = fit(sample);
  const aics = result.fits.map(({ aic }) => aic);
  expect(aics).toEqual(aics.toSorted((a, b) => a - b));
  expect(result.fits.length + result.unfitted.length).toBe(7);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test.each([31_557_600, 1e-18, 1e20])('a unit of %p changes only the scale', (unit) => {
  const stretched = (ages) => ages.map((age) => age * unit);
  const { lower, upper, entry } = sample;
  const other = fit({
    ...sample,
    lower: stretched(lower),
    upper: stretched(upper),
    entry: stretched(entry),
  });
  const { fits, records } = fit(sample);
  expect(other.fits.map((one) => one.distribution)).toEqual(fits.map((one) => one.distribution));
  other.fits.forEach(({ distribution, figures, logLikelihood }, rank) => {
    expect(logLikelihood + records.exact * Math.log(unit)).toBeCloseTo(fits[rank].logLikelihood, 6);
    expect(figures.b10.value / unit / fits[rank].figures.b10.value).toBeCloseTo(1, 4);
    // One Weibull made these records, so a mixture's profile has many ridges, and rounding picks one.
    if (distribution === 'mixture') return;
    expect(figures.b10.lower / unit / fits[rank].figures.b10.lower).toBeCloseTo(1, 2);
  });
});

test('a count is the same as repeated rows, and a count of 0 as none', () => {
  const counted = failureRecords([[2, 2, 2], [1, 4, 3], running(6, 2), [50, 50, 0]]);
  const repeated = failureRecords([[2], [2], [1, 4], [1, 4], [1, 4], running(6), running(6)]);
  expect(only(counted)).toEqual(only(repeated));
});

test('many records are condensed for the search, but the maximum is that of them all', () => {
  const records = simulateFailures(weibull(10, 0.8), { units: 30_000 }, createRandom(2));
  const { scale, shape } = only(records).model;
  // The likelihood equations, in standard errors.
  const scores = [0, 0];
  for (const age of records.lower) {
    const z = shape * Math.log(age / scale);
    scores[0] += (Math.exp(z) - 1) / Math.sqrt(30_000);
    scores[1] += (1 + z - z * Math.exp(z)) / Math.sqrt(30_000);
  }
  expect(Math.hypot(...scores)).toBeLessThan(0.003);
});

describe('awkward records', () => {
  test('one failure gives a warning and wide intervals', () => {
    const result = fit(failureRecords([[80], running(30), running(70), running(95)]));
    expect(result.warnings).toEqual([expect.stringContaining('only 1 failure,')]);
    const { shape } = result.fits.find((one) => one.distribution === 'weibull').parameters;
    expect(shape.upper / shape.lower).toBeGreaterThan(100);
  });

  test('with no survivor past the only failure, only the exponential has a maximum', () => {
    const result = fit(failureRecords([[80], running(30), running(70)]));
    expect(result.fits.map((one) => one.distribution)).toEqual(['exponential']);
    expect(reasonOf(result, 'weibull')).toContain('shape reaches its limit');
  });

  test('one inspection of all units cannot determine two parameters', () => {
    const result = fit(failureRecords([[0, 5, 300], running(5, 700)]));
    expect(result.fits.map((one) => one.distribution)).toEqual(['exponential']);
    expect(result.fits[0].model.rate).toBeCloseTo(-Math.log(0.7) / 5, 6);
  });

  test('a mixture does not collapse onto ties', () => {
    const result = fit(
      failureRecords([[4], [15, 15, 8], [16, 16, 7], [40, 40, 10], running(40, 50)]),
    );
    expect(reasonOf(result, 'mixture')).toMatch(/tied ages|fewer than/);
    expect(result.fits).toHaveLength(6);
  });

  test('a weak population that all fails before the first inspection is pointed out', () => {
    const rows = [[0, 1, 30], ...[3, 9, 22, 35, 24, 7].map((count, i) => [10 + i, 11 + i, count])];
    const result = fit(failureRecords(rows));
    expect(reasonOf(result, 'mixture')).toContain('do not determine');
    expect(result.warnings).toEqual([expect.stringContaining('two populations')]);
  });

  test('heavy censoring is fitted, and called an extrapolation', () => {
    const { model, warnings } = only(failureRecords([[1], [2], [4], [7], running(8, 1e9)]));
    // So rare a failure has a hazard of a power of age, whose exponent has a formula.
    expect(model.shape).toBeCloseTo(4 / Math.log(8 ** 4 / 56), 4);
    expect(warnings).toContainEqual(expect.stringContaining('extrapolations'));
  });

  test('intervals over twelve decades give back the Weibull that filled them', () => {
    const survival = (age) => Math.exp(-((age / 1e3) ** 0.2));
    const edges = [0, 1e-4, 0.01, 1, 100, 1e4, 1e6, 1e8, Infinity];
    const rows = edges
      .slice(1)
      .map((upper, i) => [
        edges[i],
        upper,
        Math.round(1e6 * (survival(edges[i]) - survival(upper))),
      ]);
    const result = fit(failureRecords(rows), { seed: 2 });
    expect(result.fits[0].model.shape).toBeCloseTo(0.2, 4);
    expect(reasonOf(result, 'loglogistic')).toContain('mean is infinite');
    expect(reasonOf(result, 'gompertz')).toContain('tends to the exponential');
  });

  test('a failure at age 0 counts as one before the least other age', () => {
    const rest = [[2], [3], [7], running(9)];
    const result = fit(failureRecords([[0], ...rest]), { distribution: 'weibull' });
    expect(result.fits[0]).toEqual(only(failureRecords([[0, 2], ...rest])));
    expect(result.warnings).toContainEqual(expect.stringContaining('age 0'));
  });

  test('a wild age does not underflow any likelihood', () => {
    const rows = [...sample.lower].map((age) => [100 + age, 100 + age, 1000]);
    const { fits } = fit(failureRecords([...rows, running(1e4)]));
    expect(fits.map((one) => one.distribution)).toEqual(
      expect.arrayContaining(['weibull', 'gamma', 'lognormal']),
    );
  });

  test.each([
    [[running(10, 30)], /No unit has failed.*mean life is above 100,/],
    [[[5, 5, 0]], /no units/],
    [[[0], [0]], /Every age is 0/],
    [[[1], [1e40]], /out of range/],
    [[[0, 5, 9]], /Cannot fit the weibull/],
  ])('%j is refused', (rows, message) => {
    expect(() => fit(failureRecords(rows))).toThrow(InputError);
    expect(() => fit(failureRecords(rows))).toThrow(message);
  });
});

test.each([
  [{ distribution: 'weibul' }, 'Did you mean "weibull"?'],
  [{ distribution: 'fixed' }, 'continuous'],
  [{ falseNegative: 0.1 }, 'for inspection records'],
  [{ seed: 0.5 }, 'whole number'],
])('the options %j are refused', (options, message) => {
  expect(() => fit(sample, options)).toThrow(message);
});

describe('the bootstrap', () => {
  test('a refit finds what a fresh fit finds', () => {
    const again = resample(sample, createRandom(3));
    for (const { model, distribution } of fit(sample).fits.filter(
      (one) => one.distribution !== 'mixture',
    )) {
      const fresh = only(again, distribution).model;
      for (const [key, value] of Object.entries(refit(again, model))) {
        if (key !== 'type') expect(value / fresh[key]).toBeCloseTo(1, 4);
      }
    }
  });

  test('a sample with no failure has no refit', () => {
    expect(refit(failureRecords([running(3)]), only(sample).model)).toBeUndefined();
  });

  test('units are drawn with replacement, however many a row stands for', () => {
    const counts = [1, 0, 30, 1e9, 2e9];
    const records = failureRecords(counts.map((count) => [1, 1, count]));
    const random = createRandom(4);
    const draws = Array.from({ length: 2000 }, () => resample(records, random).count);
    const total = 3e9 + 31;
    expect(draws.every((draw) => draw.reduce((a, b) => a + b) === total && draw[1] === 0)).toBe(
      true,
    );
    for (const row of [0, 2, 3]) {
      const squares = draws.reduce((sum, draw) => sum + (draw[row] - counts[row]) ** 2, 0);
      expect(Math.abs(squares / 2000 / (counts[row] * (1 - counts[row] / total)) - 1)).toBeLessThan(
        0.12,
      );
    }
  });
});
