import { DelayTimeModel, ExponentialDelayTable, integrate } from '@maintopt/numerics';
import fc from 'fast-check';
import { lifetimes } from './test-lifetimes';

const weibull = (scale, shape) => ({ type: 'weibull', scale, shape });
const fixed = (value) => ({ type: 'fixed', value });
const mixture = (...parts) => ({
  type: 'mixture',
  components: parts.map(([weight, spec]) => ({ weight, ...spec })),
});

/** Each gives a lifetime of about the size `unit`. */
const KINDS = {
  exponential: (unit) => ({ type: 'exponential', mean: unit }),
  weibull: (unit) => weibull(unit, 2.5),
  'singular weibull': (unit) => weibull(unit, 0.2),
  'narrow weibull': (unit) => weibull(unit, 100),
  gamma: (unit) => ({ type: 'gamma', shape: 30, scale: unit / 30 }),
  'singular gamma': (unit) => ({ type: 'gamma', shape: 0.2, scale: unit }),
  'heavy lognormal': (unit) => ({ type: 'lognormal', mu: Math.log(unit), sigma: 3 }),
  'heavy loglogistic': (unit) => ({ type: 'loglogistic', scale: unit, shape: 1.1 }),
  gompertz: (unit) => ({ type: 'gompertz', shape: 0.01, scale: unit / 4 }),
  fixed: (unit) => fixed(0.7 * unit),
  zero: () => fixed(0),
  'mixture with atoms': (unit) =>
    mixture([0.2, fixed(0)], [0.3, fixed(0.45 * unit)], [0.5, weibull(unit, 1.5)]),
  'mixture with a spike': (unit) =>
    mixture(
      [0.999, weibull(unit, 2)],
      [0.001, { type: 'lognormal', mu: Math.log(0.83 * unit), sigma: 1e-3 }],
    ),
};

const LEVELS = [1e-24, 1e-16, 1e-12, 1e-8, 1e-5, 0.01, 0.3];

/** Times that enclose every peak of a lifetime. */
function landmarks(spec) {
  if (spec.type === 'mixture') return spec.components.flatMap(landmarks);
  const model = lifetimes.create(spec);
  return LEVELS.flatMap((level) => [model.quantile(level), model.inverseSurvival(level)]);
}

/** Adaptive quadrature over log t, which flattens a singularity at 0. */
function overLog(f, from, to, marks, absoluteTolerance) {
  if (!(from < to)) return 0;
  const start = Math.max(from, to * 1e-130);
  const breakpoints = [...marks, to / 2, to / 100, to / 1e8].map((t) =>
    Math.log1p((t - start) / start),
  );
  const g = (y) => f(start * Math.exp(y)) * start * Math.exp(y);
  const span = Math.log1p((to - start) / start);
  return integrate(g, 0, span, { breakpoints, relativeTolerance: 1e-11, absoluteTolerance });
}

/** The definitions, integrated from the lifetimes themselves. */
function bruteForce(defectSpec, delaySpec) {
  const [defect, delay] = [defectSpec, delaySpec].map(lifetimes.create);
  const [xMarks, uMarks] = [defectSpec, delaySpec].map(landmarks);
  const reflect = (marks, at) => marks.map((t) => at - t);

  function expectation(g, from, to, at) {
    const early = (x) => defect.density(x) * g(at - x);
    const late = (u) => defect.density(at - u) * g(u);
    const atoms = (defect.atoms ?? []).filter(({ time }) => time <= to && (time > from || !from));
    return (
      overLog(early, from, Math.min(to, at / 2), [...xMarks, ...reflect(uMarks, at)], 1e-20) +
      overLog(
        late,
        at - to,
        Math.min(at - from, at / 2),
        [...uMarks, ...reflect(xMarks, at)],
        1e-20,
      ) +
      atoms.reduce((sum, { time, probability }) => sum + probability * g(at - time), 0)
    );
  }

  return {
    goodTime: (t) => overLog((x) => defect.survival(x), 0, t, xMarks, 0),
    working: (from, to, at) => expectation((u) => delay.survival(u), from, to, at),
    failed: (from, to, at) => expectation((u) => delay.cdf(u), from, to, at),
    /** The integral over u of P(H > u) P(from < X <= min(to, at - u)). */
    time(from, to, at) {
      const before = from > 0 ? defect.cdf(from) : 0;
      const f = (u) => delay.survival(u) * (defect.cdf(Math.min(to, Math.max(at - u, 0))) - before);
      const marks = [...uMarks, ...reflect(xMarks, at), at - to];
      return overLog(f, 0, at - from, marks, 1e-12 * Math.min(at, delay.mean));
    },
  };
}

function expectWithin(actual, expected, tolerance, what) {
  if (!(Math.abs(actual - expected) <= tolerance)) {
    throw new Error(`${what}: ${actual} is not within ${tolerance} of ${expected}`);
  }
}

function checkDefects(model, exact, from, to, at, label) {
  const { working, failed, time } = model.defects(from, to, at);
  const what = `${label} (${from}, ${to}] at ${at}`;
  const exactFailed = exact.failed(from, to, at);
  expectWithin(working, exact.working(from, to, at), 1e-10, `working, ${what}`);
  expectWithin(failed, exactFailed, Math.min(1e-10, 1e-6 * exactFailed + 1e-19), `failed, ${what}`);
  expectWithin(time, exact.time(from, to, at), 1e-10 * at, `time, ${what}`);
}

const INTERVALS = [
  [0, 1.3, 1.3],
  [0, 0.4, 2.1],
  [0.6, 0.97, 0.97],
  [0.81, 0.82, 1.6],
  [0, 1e-4, 1e-4],
  [0.3, 40, 40],
];

describe.each(Object.keys(KINDS))('a time to defect that is %s', (kind) => {
  test.each([
    [1, 0.5],
    [1e9, 1e3],
    [1e-6, 1],
  ])('in units of %d agrees with quadrature, for every delay in units of %d', (unit, delayUnit) => {
    for (const [delayKind, make] of Object.entries(KINDS)) {
      const specs = [KINDS[kind](unit), make(delayUnit)];
      const model = new DelayTimeModel(...specs.map(lifetimes.create));
      const exact = bruteForce(...specs);
      for (const times of INTERVALS) {
        checkDefects(model, exact, ...times.map((t) => t * unit), delayKind);
      }
    }
  });

  test.each([1e-6, 0.4, 7, 1e6])('is tabulated for an exponential delay of rate %d', (rate) => {
    const spec = KINDS[kind](1);
    const defect = lifetimes.create(spec);
    const table = new ExponentialDelayTable(defect, rate);
    const model = new DelayTimeModel(defect, lifetimes.create(fixed(1)));
    const exact = bruteForce(spec, { type: 'exponential', rate });
    for (const t of [0, 1e-40, 1e-9, 0.01, 0.45, 0.7, 0.83, 0.99, 1.7, 30, 1e6, 1e12]) {
      const { good, goodTime, defective, density } = table.read(t);
      const timeTolerance = 1e-10 * Math.min(t, defect.mean);
      expectWithin(good, defect.survival(t), 1e-11, `good at ${t}`);
      expectWithin(model.good(t), defect.survival(t), 1e-11, `the model's good at ${t}`);
      expectWithin(goodTime, exact.goodTime(t), timeTolerance + 1e-20, `goodTime at ${t}`);
      expectWithin(model.goodTime(t), goodTime, timeTolerance + 1e-20, `the model's time at ${t}`);
      expectWithin(defective, exact.working(0, t, t), 1e-10, `defective at ${t}`);
      if (t > 0) expectWithin(density, defect.density(t), 1e-9 / t, `density at ${t}`);
    }
  });
});

test('random pairs, units and intervals agree with quadrature', () => {
  const kind = fc.constantFrom(...Object.keys(KINDS));
  const power = (least, most) =>
    fc.noBias(fc.integer({ min: least * 1000, max: most * 1000 })).map((n) => 10 ** (n / 1000));
  const gap = fc.oneof(fc.constant(0), power(-5, 1), power(-1, 0));
  const ratio = fc.oneof(power(-6, 6), power(-1, 1));
  const arbitraries = [kind, kind, power(-6, 9), ratio, gap, power(-3, 1), gap];
  const property = fc.property(...arbitraries, (first, second, unit, ratio, from, length, wait) => {
    const specs = [KINDS[first](unit), KINDS[second](unit * ratio)];
    const model = new DelayTimeModel(...specs.map(lifetimes.create));
    const times = [from, from + length, from + length + wait].map((t) => t * unit);
    checkDefects(model, bruteForce(...specs), ...times, 'defects');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
