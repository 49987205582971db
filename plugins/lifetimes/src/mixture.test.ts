import { createRandom } from '@maintopt/numerics';
import { lifetimes, modelOf } from './test-lifetimes';

const mixture = (...parts) => ({
  type: 'mixture',
  components: parts.map(([weight, spec]) => ({ weight, ...spec })),
});
const fixed = (value) => ({ type: 'fixed', value });
const exponential = (rate) => ({ type: 'exponential', rate });
const evenly = (count, spec) => mixture(...Array(count).fill([1 / count, spec]));
const issuesOf = (spec) => lifetimes.schema.safeParse(spec).error?.issues;

const NESTED = mixture(
  [0.2, fixed(3)],
  [0.8, mixture([0.5, exponential(1)], [0.25, fixed(3)], [0.25, fixed(0)])],
);

test('a nested mixture weights its components and merges their atoms', () => {
  const model = modelOf(NESTED);
  expect(model.atoms).toEqual([
    { time: 0, probability: 0.2 },
    { time: 3, probability: 0.4 },
  ]);
  expect(model.mean).toBeCloseTo(1.6, 14);
  expect(model.survival(1)).toBeCloseTo(0.4 + 0.4 / Math.E, 14);
  expect(model.density(1)).toBeCloseTo(0.4 / Math.E, 14);
  expect(model.hazard(1)).toBeCloseTo(1 / (1 + Math.E), 14);
});

test('quantiles land exactly on atoms', () => {
  const model = modelOf(NESTED);
  expect([0.1, 0.6, 0.97].map((p) => model.quantile(p))).toEqual([0, 3, 3]);
  expect(model.quantile(0.4)).toBeCloseTo(Math.LN2, 14);
  expect(model.inverseSurvival(0.4e-100)).toBeCloseTo(100 * Math.LN10, 11);
  const steps = modelOf(mixture([0.5, fixed(1)], [0.5, fixed(2)]));
  expect([steps.quantile(0.5), steps.inverseSurvival(0.5), steps.quantile(1)]).toEqual([1, 1, 2]);
});

test('draws follow the weights', () => {
  const [model, random] = [modelOf(NESTED), createRandom(1)];
  const draws = Array.from({ length: 50_000 }, () => model.sample(random));
  const share = (time) => draws.filter((draw) => draw === time).length / draws.length;
  expect(share(0)).toBeCloseTo(0.2, 2);
  expect(share(3)).toBeCloseTo(0.4, 2);
});

test('the hazard is right after every survival has underflowed', () => {
  const model = modelOf(mixture([0.3, exponential(1)], [0.5, exponential(1.001)], [0.2, fixed(1)]));
  const odds = (0.5 / 0.3) * Math.exp(-2);
  expect(model.hazard(2000)).toBeCloseTo((1 + 1.001 * odds) / (1 + odds), 11);
  expect(model.hazard(Infinity)).toBe(1);
});

test('a component of weight 0 has no effect, and one rate is a constant hazard', () => {
  const singular = { type: 'weibull', scale: 1, shape: 0.5 };
  const model = modelOf(mixture([0, singular], [0.5, exponential(2)], [0.5, exponential(2)]));
  expect([model.constantHazard, model.density(0)]).toEqual([2, 2]);
  const twoRates = modelOf(mixture([0.5, exponential(1)], [0.5, exponential(2)]));
  expect(twoRates.constantHazard).toBeUndefined();
});

test('rounded weights are normalised, and others refused with their sum', () => {
  const thirds = mixture(...[1, 2, 3].map((value) => [0.333333, fixed(value)]));
  expect(modelOf(thirds).mean).toBeCloseTo(2, 14);
  expect(issuesOf(mixture([0.1, fixed(1)], [0.2, fixed(2)]))).toMatchObject([
    { path: ['components'], message: 'The weights sum to 0.3. Make them sum to 1.' },
  ]);
});

test('the number of components is limited', () => {
  expect(issuesOf(evenly(50, fixed(1)))).toBeUndefined();
  expect(issuesOf(mixture())).toMatchObject([{ message: 'Give at least one component.' }]);
  expect(issuesOf(evenly(51, fixed(1)))).toMatchObject([
    { message: 'Give at most 50 components.' },
  ]);
  expect(issuesOf(evenly(10, evenly(20, fixed(1))))[0].message).toMatch('at most 200');
});
