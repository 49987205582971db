import { createRandom, DelayTimeModel } from '@maintopt/numerics';
import { families } from './families';
import { lifetimes, modelOf } from './test-lifetimes';

/** From SciPy (scipy.stats, and scipy.special where that is more exact). Rows: t, cdf, survival, density. */
const SCIPY = [
  {
    spec: { type: 'weibull', scale: 3, shape: 0.2 },
    mean: 360.0,
    rows: [
      [3e-100, 1e-20, 1.0, 6.666666666667e78],
      [3.895e-5, 0.0999998589439, 0.9000001410561, 486.9028903603],
      [1.9377, 0.5999998001028, 0.4000001998972, 0.03783003313375],
      [6213.7, 0.99000001283, 0.009999987170019, 1.482261956825e-6],
      [19884000000.0, 1.0, 9.998261292298e-41, 9.262478725173e-50],
    ],
  },
  {
    spec: { type: 'weibull', scale: 3, shape: 2.5 },
    mean: 2.661791452509,
    rows: [
      [3e-8, 1e-20, 1.0, 8.333333333333e-13],
      [1.2195, 0.09999421134518, 0.9000057886548, 0.194381478709],
      [2.8969, 0.5999977457167, 0.4000022542833, 0.3163002727389],
      [5.5261, 0.9899997908796, 0.01000020912037, 0.02083406732245],
      [18.316, 1.0, 1.000472973626e-40, 1.257732216575e-39],
    ],
  },
  {
    spec: { type: 'weibull', scale: 3, shape: 100 },
    mean: 2.982977553575,
    rows: [
      [1.8929, 1.00147854805e-20, 1.0, 5.290710275501e-19],
      [2.9332, 0.09986128531073, 0.9001387146893, 3.228567904154],
      [2.9974, 0.6002629202194, 0.3997370797806, 12.2285385728],
      [3.0462, 0.990049764202, 0.009950235798042, 1.505881735045],
      [3.1388, 1.0, 1.007825676926e-40, 2.957063813657e-37],
    ],
  },
  {
    spec: { type: 'exponential', rate: 0.5 },
    mean: 2.0,
    rows: [
      [2e-20, 1e-20, 1.0, 0.5],
      [0.21072, 0.09999953590784, 0.9000004640922, 0.4500002320461],
      [1.8326, 0.6000037072332, 0.3999962927668, 0.1999981463834],
      [9.2103, 0.9899997981381, 0.01000020186192, 0.005000100930959],
      [184.21, 1.0, 9.984049931395e-41, 4.992024965697e-41],
    ],
  },
  {
    spec: { type: 'gamma', shape: 0.2, scale: 2 },
    mean: 0.4,
    rows: [
      [1.3051e-100, 1.00000058713e-20, 1.0, 1.532450520466e79],
      [1.3051e-5, 0.09999994995477, 0.9000000500452, 1532.440520492],
      [0.10602, 0.5999986941393, 0.4000013058607, 1.082852496973],
      [4.4046, 0.9899999376824, 0.0100000623176, 0.006402204991491],
      [174.0, 1.0, 9.97564506257e-41, 5.033176596207e-41],
    ],
  },
  {
    spec: { type: 'gamma', shape: 3.5, scale: 2 },
    mean: 7.0,
    rows: [
      [7.7842e-6, 9.999963110171e-21, 1.0, 4.4962668757e-15],
      [2.8331, 0.09999939710281, 0.9000006028972, 0.08715126969313],
      [7.2832, 0.5999992383008, 0.4000007616992, 0.0997924331048],
      [18.475, 0.9899988346227, 0.01000116537728, 0.003797385151184],
      [205.0, 1.0, 1.00153590601e-40, 4.886738102948e-41],
    ],
  },
  {
    spec: { type: 'gamma', shape: 40, scale: 2 },
    mean: 80.0,
    rows: [
      [11.467, 1.000628371785e-20, 1.0, 3.004210588166e-20],
      [64.278, 0.1000024984592, 0.8999975015408, 0.01606410740847],
      [82.566, 0.5999925275728, 0.4000074724272, 0.02988715420641],
      [112.33, 0.9900020338552, 0.009997966144834, 0.001684225028767],
      [380.84, 1.0, 9.992006074963e-41, 3.979417958411e-41],
    ],
  },
  {
    spec: { type: 'gamma', shape: 1000, scale: 2 },
    mean: 2000.0,
    rows: [
      [1469.4, 1.00252999047e-20, 1.0, 1.828520073627e-21],
      [1919.4, 0.1000346130808, 0.8999653869192, 0.002852796602525],
      [2015.4, 0.6000233850375, 0.3999766149625, 0.006077201985571],
      [2150.1, 0.990013781266, 0.009986218733999, 0.0004011232854843],
      [2963.1, 1.0, 9.938031312041e-41, 1.625296611435e-41],
    ],
  },
  {
    spec: { type: 'lognormal', mu: 1, sigma: 0.1 },
    mean: 2.731907272826,
    rows: [
      [1.0766, 1.003936183191e-20, 1.0, 8.73525912716e-19],
      [2.3913, 0.09998650076214, 0.9000134992379, 0.7338311020946],
      [2.788, 0.599960525268, 0.400039474732, 1.385769484538],
      [3.4303, 0.9900034465379, 0.009996553462145, 0.07767286865457],
      [10.289, 1.0, 1.002247711958e-40, 1.303833369852e-39],
    ],
  },
  {
    spec: { type: 'lognormal', mu: 1, sigma: 3 },
    mean: 244.6919322642,
    rows: [
      [2.3257e-12, 1.000063149453e-20, 1.0, 1.34275092034e-8],
      [0.058154, 0.09999965379305, 0.9000003462069, 1.005937615355],
      [5.8127, 0.6000004983195, 0.3999995016805, 0.02215507464969],
      [2919.1, 0.9899998845641, 0.01000011543587, 3.043450692246e-6],
      [5.9824e17, 1.0, 9.999808509974e-41, 7.457969891109e-58],
    ],
  },
  {
    spec: { type: 'loglogistic', scale: 5, shape: 1.1 },
    mean: 50.68624928309,
    rows: [
      [3.2897e-18, 1.000011327716e-20, 1.0, 0.003343807825903],
      [0.67839, 0.1000005980481, 0.8999994019519, 0.1459345307006],
      [7.2286, 0.6000007454383, 0.3999992545617, 0.03652157208906],
      [325.97, 0.9899998449058, 0.0100001550942, 3.340849523429e-5],
      [1.1551e37, 1.0, 9.999665267982e-41, 9.522666258142e-78],
    ],
  },
  {
    spec: { type: 'loglogistic', scale: 5, shape: 4 },
    mean: 5.553603672698,
    rows: [
      [5e-5, 1e-20, 1.0, 8e-16],
      [2.8868, 0.1000060676454, 0.8999939323546, 0.1247122822218],
      [5.5334, 0.5999983347381, 0.4000016652619, 0.1734921263958],
      [15.772, 0.9900007262794, 0.009999273720623, 0.002510598084119],
      [50000000000.0, 1.0, 1e-40, 8e-51],
    ],
  },
  {
    spec: { type: 'gompertz', shape: 0.01, scale: 4 },
    mean: 16.31404577383,
    rows: [
      [4e-18, 1e-20, 1.0, 0.0025],
      [9.7819, 0.09999978710598, 0.900000212894, 0.02595606893939],
      [18.114, 0.5999618155947, 0.4000381844053, 0.09262836909565],
      [24.538, 0.9899991263199, 0.01000087368008, 0.01153871508097],
      [36.513, 1.0, 9.945481064926e-41, 2.290416206423e-39],
    ],
  },
  {
    spec: { type: 'gompertz', shape: 3, scale: 4 },
    mean: 1.048334961021,
    rows: [
      [1.3333e-20, 9.99975e-21, 1.0, 0.75],
      [0.13807, 0.09999992152225, 0.9000000784777, 0.698706157329],
      [1.0661, 0.5999879763892, 0.4000120236108, 0.3916378392284],
      [3.7209, 0.990000683307, 0.009999316692956, 0.0190117971193],
      [13.825, 1.0, 1.009792496099e-40, 2.400621578571e-39],
    ],
  },
];

const named = (specs) => specs.map((spec) => [JSON.stringify(spec), spec]);
const expectRatio = (actual, expected, tolerance = 1e-11) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);

describe.each(SCIPY.map((entry) => [JSON.stringify(entry.spec), entry]))('%s', (_, entry) => {
  const model = modelOf(entry.spec);

  test('agrees with SciPy in both tails', () => {
    expectRatio(model.mean, entry.mean);
    for (const [t, cdf, survival, density] of entry.rows) {
      expectRatio(model.cdf(t), cdf);
      expectRatio(model.survival(t), survival);
      expectRatio(model.density(t), density);
      expectRatio(model.hazard(t), density / survival);
      if (cdf < 0.999) expectRatio(model.quantile(cdf), t, 1e-10);
      if (survival < 0.999) expectRatio(model.inverseSurvival(survival), t, 1e-10);
    }
  });

  test('draws pass the Kolmogorov-Smirnov test', () => {
    const random = createRandom(1);
    const count = 20_000;
    const levels = Float64Array.from({ length: count }, () => model.cdf(model.sample(random)));
    const gap = levels.sort().reduce((most, p, i) => Math.max(most, Math.abs(p - i / count)), 0);
    expect(gap * Math.sqrt(count)).toBeLessThan(1.95);
  });
});

test('hazards stay right where survival has underflowed', () => {
  expectRatio(modelOf({ type: 'weibull', scale: 1, shape: 3 }).hazard(100), 3e4);
  expectRatio(modelOf({ type: 'gamma', shape: 2, scale: 1 }).hazard(5000), 5000 / 5001);
  const lognormal = modelOf({ type: 'lognormal', mu: 0, sigma: 0.001 });
  expectRatio(lognormal.hazard(Math.E), (1000 + 1e-3 - 2e-9) / (0.001 * Math.E));
  expectRatio(modelOf({ type: 'loglogistic', scale: 1, shape: 50 }).hazard(1e10), 50e-10);
});

test('a shape below 1 has an infinite density at 0, and a shape of 1 a constant hazard', () => {
  for (const type of ['weibull', 'gamma']) {
    const early = modelOf({ type, shape: 0.5, scale: 4 });
    expect([early.density(0), early.hazard(0)]).toEqual([Infinity, Infinity]);
    expect(early.constantHazard).toBeUndefined();
    expect(modelOf({ type, shape: 1, scale: 4 }).constantHazard).toBe(0.25);
  }
});

test('a fixed time is one atom, which counts from that time on', () => {
  const model = modelOf({ type: 'fixed', value: 2 });
  expect(model.atoms).toEqual([{ time: 2, probability: 1 }]);
  expect([model.cdf(1.999), model.cdf(2), model.survival(2)]).toEqual([0, 1, 0]);
  expect([model.quantile(1e-9), model.inverseSurvival(0), model.sample()]).toEqual([2, 2, 2]);
});

const EXTREMES = [1e-30, 1, 1e30].flatMap((scale) => [
  ...[0.02, 1e4].map((shape) => ({ type: 'weibull', scale, shape })),
  ...[0.01, 1e6].map((shape) => ({ type: 'gamma', scale, shape })),
  ...[1 + 1e-15, 1e4].map((shape) => ({ type: 'loglogistic', scale, shape })),
  ...[1e-30, 1e30].map((shape) => ({ type: 'gompertz', scale, shape })),
  ...[1e-4, 10].map((sigma) => ({ type: 'lognormal', mu: Math.trunc(Math.log(scale)), sigma })),
  { type: 'exponential', rate: scale },
  { type: 'fixed', value: scale },
]);
const ALL_AT_ONCE = {
  type: 'mixture',
  components: EXTREMES.map((spec) => ({ ...spec, weight: 1 / EXTREMES.length })),
};

test.each([...named(EXTREMES), ['their mixture', ALL_AT_ONCE]])('%s is sound', (_, spec) => {
  const model = modelOf(spec);
  const powers = Array.from({ length: 61 }, (_, i) => 10 ** (10 * i - 300));
  const times = [0, Number.MIN_VALUE, ...powers, model.mean, Number.MAX_VALUE, Infinity];
  const isSoundAt = (t) =>
    Math.abs(model.cdf(t) + model.survival(t) - 1) < 1e-14 &&
    Math.min(model.cdf(t), model.survival(t), model.density(t), model.hazard(t)) >= 0;
  expect(times.filter((t) => !isSoundAt(t))).toEqual([]);
  expect(model.mean > 0 && model.mean < Infinity).toBe(true);
  expect([model.survival(0), model.survival(Infinity)]).toEqual([1, 0]);
  expect([model.quantile(0), model.inverseSurvival(1)]).toEqual([0, 0]);
  expect(model.quantile(1)).toBe(spec.value ?? Infinity);
  expect(model.inverseSurvival(0)).toBe(spec.value ?? Infinity);
  expect(model.sample(createRandom(1))).toBeLessThan(Infinity);
  expectRatio(new DelayTimeModel(model, model).defects(0, Infinity, Infinity).failed, 1, 1e-9);
});

test.each([
  [{ type: 'exponential' }, 'rate', 'Give either rate or mean'],
  [{ type: 'exponential', rate: 1, mean: 1 }, 'mean', 'Remove one'],
  [{ type: 'loglogistic', scale: 1, shape: 1 }, 'shape', 'mean is infinite'],
  [{ type: 'weibull', scale: 0, shape: 2 }, 'scale', 'from 1e-30 to 1e30'],
  [{ type: 'gamma', scale: 1, shape: 1e7 }, 'shape', 'from 0.01 to 1e6'],
  [{ type: 'fixed', value: 1e-40 }, 'value', 'Must be 0, or at least'],
])('%j is refused', (spec, key, message) => {
  expect(lifetimes.schema.safeParse(spec).error.issues).toMatchObject([
    { path: [key], message: expect.stringContaining(message) },
  ]);
});

test('every parameter is described, and times and rates carry their unit', () => {
  const units = { scale: 'time', mean: 'time', value: 'time', rate: '1/time', mu: 'log(time)' };
  for (const family of families) {
    for (const [key, schema] of Object.entries(family.parameters(lifetimes).shape)) {
      expect(schema.meta()).toEqual({ description: expect.any(String), unit: units[key] });
    }
  }
});
