import fc from 'fast-check';
import { DelayTimeModel } from './delay-time-model';
import { ExponentialDelayTable } from './exponential-delay-table';

const weibull = (scale, shape, mean) => ({
  mean,
  survival: (t) => Math.exp(-((t / scale) ** shape)),
  cdf: (t) => -Math.expm1(-((t / scale) ** shape)),
  density: (t) => (shape / scale) * (t / scale) ** (shape - 1) * Math.exp(-((t / scale) ** shape)),
});
/** Without `constantHazard`, so that it takes the general path. */
const exponential = (rate) => weibull(1 / rate, 1, 1 / rate);
const declared = (rate) => ({ ...exponential(rate), constantHazard: rate });
const fixed = (time) => ({
  mean: time,
  survival: (t) => (t < time ? 1 : 0),
  cdf: (t) => (t < time ? 0 : 1),
  density: () => 0,
  atoms: [{ time, probability: 1 }],
});
const RAYLEIGH = weibull(1, 2, Math.sqrt(Math.PI) / 2);
const SINGULAR = weibull(1, 0.2, 120);

const power = (least, most) =>
  fc.noBias(fc.integer({ min: least * 1000, max: most * 1000 })).map((n) => 10 ** (n / 1000));
const gap = fc.oneof(fc.constant(0), power(-3, 1));

/** P(X in (from, to], X + H > at), for exponentials of the different rates a and b. */
const working = (a, b, from, to, at) =>
  (a * (Math.exp(-a * to - b * (at - to)) - Math.exp(-a * from - b * (at - from)))) / (b - a);

test.each([
  ['general path', exponential],
  ['shortcut', declared],
])('the %s gives the closed form for two exponentials', (_, delay) => {
  const ratio = fc.oneof(power(-3, -0.1), power(0.1, 6));
  const property = fc.property(power(-9, 6), ratio, gap, gap, gap, (a, ratio, ...gaps) => {
    const b = a * ratio;
    const [from, to, at] = [gaps[0], gaps[0] + gaps[1], gaps[0] + gaps[1] + gaps[2]].map(
      (t) => t / a,
    );
    const model = new DelayTimeModel(exponential(a), delay(b));
    const failed = Math.exp(-a * from) - Math.exp(-a * to) - working(a, b, from, to, at);
    const found = model.defects(from, to, at);
    expect(found.working).toBeCloseTo(working(a, b, from, to, at), 11);
    expect(found.failed).toBeCloseTo(failed, 11);
    expect(found.time * b).toBeCloseTo(failed, 11);
    expect(model.good(to)).toBeCloseTo(Math.exp(-a * to), 11);
    expect(model.goodTime(to) * a).toBeCloseTo(-Math.expm1(-a * to), 11);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the table gives the closed form for two exponentials', () => {
  const ratio = fc.oneof(power(-6, -0.1), power(0.1, 6));
  const property = fc.property(power(-9, 6), ratio, gap, (a, ratio, age) => {
    const reading = new ExponentialDelayTable(exponential(a), a * ratio).read(age / a);
    expect(reading.defective).toBeCloseTo(working(1, ratio, 0, age, age), 11);
    expect(reading.density / a).toBeCloseTo(Math.exp(-age), 8);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe('readRows', () => {
  const STRIDE = 6;
  const rowsOf = (table, times) => {
    const rows = new Float64Array(times.flatMap((t) => [t, 0, 0, 0, 0, -7]));
    table.readRows(rows, times.length, STRIDE);
    return times.map((_, row) => [...rows.subarray(STRIDE * row + 1, STRIDE * (row + 1))]);
  };
  const halfFixed = (time) => ({
    mean: (time + 1) / 2,
    survival: (t) => (fixed(time).survival(t) + Math.exp(-t)) / 2,
    cdf: (t) => (fixed(time).cdf(t) - Math.expm1(-t)) / 2,
    density: (t) => Math.exp(-t) / 2,
    atoms: [{ time, probability: 0.5 }],
  });

  test.each([
    ['a smooth lifetime', RAYLEIGH],
    ['a singular density', SINGULAR],
    ['a narrow peak', weibull(1, 300, 0.9981)],
    ['a jump inside a slice', halfFixed(1.003)],
    ['a jump between slices', halfFixed(1)],
    ['a jump at 0', fixed(0)],
    ['a huge scale', exponential(1e-60)],
  ])('agrees with read for %s', (_, lifetime) => {
    const scale = lifetime.mean || 1;
    const spread = Array.from({ length: 3000 }, (_, at) => scale * 1.007 ** (at - 2000));
    const near = Array.from({ length: 400 }, (_, at) => 0.98 + at / 1e4);
    const times = [0, ...spread, ...near, 1, 1.003, Infinity].sort((a, b) => a - b);
    for (const rate of [1e-3, 1, 30, 1e4].map((each) => each / scale)) {
      const table = new ExponentialDelayTable(lifetime, rate);
      const errors = rowsOf(table, times).flatMap(
        ([good, goodTime, defective, lasts, spare], row) => {
          const expected = table.read(times[row]);
          return [
            good - expected.good,
            (goodTime - expected.goodTime) / scale,
            defective - expected.defective,
            lasts - Math.exp(-rate * (times[row] - (times[row - 1] ?? 0))),
            spare + 7,
          ];
        },
      );
      expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-11);
    }
  });

  test('gives the same digits whatever was read before', () => {
    const [fresh, used] = [0, 1].map(() => new ExponentialDelayTable(RAYLEIGH, 2));
    rowsOf(
      used,
      Array.from({ length: 500 }, (_, at) => at / 200),
    );
    expect(rowsOf(used, [0.301, 1.7003])).toEqual(rowsOf(fresh, [0.301, 1.7003]));
  });
});

test('a tiny probability of failure keeps its digits', () => {
  const t = 1e-6;
  for (const delay of [exponential(2), declared(2)]) {
    const { failed } = new DelayTimeModel(exponential(1), delay).defects(0, t, t);
    expect(failed / Math.expm1(-t) ** 2).toBeCloseTo(1, 7);
  }
  const late = new DelayTimeModel(RAYLEIGH, RAYLEIGH).defects(5.2, Infinity, Infinity);
  expect(late.failed / RAYLEIGH.survival(5.2)).toBeCloseTo(1, 7);
});

test.each([[RAYLEIGH], [declared(4)]])('times may be infinite', (delay) => {
  const model = new DelayTimeModel(SINGULAR, delay);
  expect([model.good(Infinity), model.goodTime(Infinity)]).toEqual([0, 120]);
  for (const to of [2, Infinity]) {
    const arisen = SINGULAR.cdf(to) - SINGULAR.cdf(1);
    expect(model.defects(1, to, Infinity)).toEqual({
      working: 0,
      failed: expect.closeTo(arisen, 11),
      time: expect.closeTo(arisen * delay.mean, 11),
    });
  }
  expect(model.defects(Infinity, Infinity, Infinity)).toEqual({ working: 0, failed: 0, time: 0 });
});

test('an atom belongs to the interval that it ends, or to one that starts at 0', () => {
  const model = new DelayTimeModel(fixed(2), fixed(1));
  expect(model.defects(1, 2, 2)).toEqual({ working: 1, failed: 0, time: 0 });
  expect(model.defects(1, 2, 3)).toEqual({ working: 0, failed: 1, time: 1 });
  expect(model.defects(2, 3, 3)).toEqual({ working: 0, failed: 0, time: 0 });
  expect(new DelayTimeModel(fixed(0), fixed(0)).defects(0, 0, 0).failed).toBe(1);
  expect(new DelayTimeModel(fixed(0), declared(1)).defects(0, 1, 1).working).toBeCloseTo(
    1 / Math.E,
    12,
  );
});

test('two fixed times fail at their rounded sum', () => {
  for (let tenths = 1; tenths < 30; tenths++) {
    const [x, h] = [tenths / 10, 0.2];
    const model = new DelayTimeModel(fixed(x), fixed(h));
    for (const at of [x + h, (tenths + 2) / 10]) {
      expect(model.defects(0, at, at).failed).toBe(x + h <= at ? 1 : 0);
    }
  }
});

test.each([
  ['smooth lifetimes', RAYLEIGH, RAYLEIGH],
  ['singular lifetimes', SINGULAR, SINGULAR],
  ['an exponential delay', RAYLEIGH, declared(0.15)],
])('results do not jump as the times move, for %s', (_, defect, delay) => {
  const model = new DelayTimeModel(defect, delay);
  for (const [from, to] of [
    [0, 1],
    [0.6, 1],
    [0.5, 0.6],
  ]) {
    // A sixth difference on so fine a grid leaves nothing of a smooth curve, and 10 times a jump.
    const times = Array.from({ length: 4000 }, (_, i) => 0.01 * 1.0016 ** i);
    const rows = times.map((t) => ({ ...model.defects(from * t, to * t, t), good: model.good(t) }));
    for (const key of ['working', 'failed', 'time', 'good']) {
      let values = rows.map((row) => row[key]);
      for (let order = 0; order < 6; order++) values = values.slice(1).map((v, i) => v - values[i]);
      expect(Math.max(...values.map(Math.abs)) / 10).toBeLessThan(1e-11);
    }
  }
});

test('the lifetimes are called on first use only', () => {
  const density = jest.fn(RAYLEIGH.density);
  const model = new DelayTimeModel({ ...RAYLEIGH, density }, { ...RAYLEIGH, density });
  expect(density).not.toHaveBeenCalled();
  model.defects(0, 1, 1);
  density.mockClear();
  model.defects(0.1, 7, 9);
  expect(density).not.toHaveBeenCalled();
});

test('a density with steps, and a cdf that is one minus the survival, still work', () => {
  const cdf = (t) => Math.min(Math.max(t - 1, 0), 1);
  const uniform = {
    mean: 1.5,
    cdf,
    survival: (t) => 1 - cdf(t),
    density: (t) => +(t > 1 && t < 2),
  };
  expect(new DelayTimeModel(uniform, uniform).defects(0, 2.5, 2.5).failed).toBeCloseTo(1 / 8, 10);
  const rounded = { ...RAYLEIGH, cdf: (t) => 1 - RAYLEIGH.survival(t) };
  const { failed } = new DelayTimeModel(rounded, fixed(1)).defects(0, 2, 2);
  expect(failed).toBeCloseTo(RAYLEIGH.cdf(1), 10);
});

test('a density that is not the slope of its cdf is refused', () => {
  for (const density of [(t) => 2 * RAYLEIGH.density(t), () => NaN]) {
    expect(() => new ExponentialDelayTable({ ...RAYLEIGH, density }, 1)).toThrow(
      'slope of its cdf',
    );
  }
});
