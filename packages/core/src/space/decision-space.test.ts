import { createRandom } from '@maintopt/numerics';
import fc from 'fast-check';
import { boundWarnings } from './bound-warnings';
import { DecisionSpace } from './decision-space';
import { copyPoint } from './point';
import { choice, integer, real, sequence } from './variables';

const spaceOf = (periodic) =>
  new DecisionSpace({
    variables: {
      start: real({ min: 0, max: 3 }),
      checks: sequence({ min: 0, max: 50, scale: 5, maxLength: 6, choices: 3, periodic }),
      end: real({ min: 1, max: 40, scale: 5, never: true }),
      few: integer({ min: 0, max: 4, counts: true }),
      many: integer({ min: 1, max: 9, never: true }),
      colour: choice(2),
    },
    order: [
      ['start', 'checks', 'end'],
      ['few', 'many'],
    ],
  });

function expectValid({ start, checks, end, few, many, colour }, periodic) {
  const ordered = [...checks.times, end];
  expect(start).toBeGreaterThanOrEqual(0);
  expect(start).toBeLessThanOrEqual(Math.min(3, ordered[0]) + 1e-12);
  if (checks.times.length > 0) {
    ordered.slice(1).forEach((value, at) => expect(value).toBeGreaterThan(ordered[at]));
  }
  expect(end === Infinity || (end >= 1 && end <= 40)).toBe(true);
  expect(checks.times.length).toBeLessThanOrEqual(6);
  expect(checks.choices.every((each) => [0, 1, 2].includes(each))).toBe(true);
  expect([0, 1, 2, 3, 4]).toContain(few);
  expect(many).toBeGreaterThanOrEqual(Math.max(1, few));
  expect([0, 1]).toContain(colour);
  if (periodic)
    checks.times.forEach((time, at) => expect(time / checks.times[0]).toBeCloseTo(at + 1, 9));
}

const forSeeds = (check) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => check(createRandom(seed))),
    { seed: 1 },
  );
const realsOf = ({ start, checks, end }) => [start, ...checks.times, end].filter(Number.isFinite);

describe.each([false, true])('with a periodic sequence: %s', (periodic) => {
  const space = spaceOf(periodic);

  test('samples lie in the space', () =>
    forSeeds((random) => {
      const point = space.sample(random);
      expectValid(point, periodic);
      expect(space.contains(point)).toBe(true);
    }));

  test('repair brings any point into the space', () =>
    forSeeds((random) => {
      const wild = () => 60 * random.normal();
      const length = random.integer(9);
      const checks = { times: Array.from({ length }, wild), choices: Array.from({ length }, wild) };
      const point = {
        start: wild(),
        checks,
        end: wild(),
        few: wild(),
        many: wild(),
        colour: wild(),
      };
      expect(space.contains(point)).toBe(false);
      expectValid(space.repair(point), periodic);
    }));

  test('a chart starts at its point, and all of its box lies in the space', () =>
    forSeeds((random) => {
      const point = space.sample(random);
      const chart = space.chart(
        point,
        space.coordinates(point).filter(() => random.uniform() < 0.7),
      );
      realsOf(chart.at(chart.start)).forEach((value, at) =>
        expect(value).toBeCloseTo(realsOf(point)[at], 8),
      );
      const corner = chart.start.map(() => [0, 1, random.uniform()][random.integer(3)]);
      expectValid(chart.at(corner), periodic);
    }));

  test("a chart's chain rule agrees with finite differences", () =>
    forSeeds((random) => {
      const point = space.sample(random);
      const chart = space.chart(point);
      const shares = chart.start.map(() => 0.1 + 0.8 * random.uniform());
      const halfSquares = (at) => realsOf(chart.at(at)).reduce((sum, x) => sum + x ** 2 / 2, 0);
      const numeric = shares.map(
        (share, axis) =>
          (halfSquares(shares.with(axis, share + 1e-6)) -
            halfSquares(shares.with(axis, share - 1e-6))) /
          2e-6,
      );
      const gradient = new Float64Array(shares.length);
      chart.pullBack(shares, copyPoint(chart.at(shares)), gradient);
      numeric.forEach((slope, axis) =>
        expect(Math.abs(gradient[axis] - slope)).toBeLessThan(1e-5 * (1 + Math.abs(slope))),
      );
    }));
});

const plain = {
  start: 1,
  checks: { times: [2, 3], choices: [0, 0] },
  end: 9,
  few: 1,
  many: 5,
  colour: 0,
};

test('a chart moves only the free reals', () => {
  const moved = spaceOf(false)
    .chart(plain, [{ name: 'checks', index: 0 }])
    .at([1]);
  expect(realsOf(moved)).toEqual([1, expect.closeTo(3, 5), 3, 9]);
});

test('combinations are counted', () => {
  expect(spaceOf(false).combinations).toBe(1093 * 2 * 5 * 10 * 2);
});

test('fewer actions are simpler, and then more nevers', () => {
  const space = spaceOf(false);
  const ranks = [{ few: 0 }, { end: Infinity, many: Infinity }, { end: Infinity }, {}].map(
    (change) => space.complexity({ ...plain, ...change }),
  );
  expect(ranks).toEqual([...new Set(ranks)].sort((a, b) => a - b));
});

test('an optimum on a bound is reported, unless the bound is 0', () => {
  const space = spaceOf(false);
  expect(boundWarnings(space, { ...plain, start: 0, few: 0 })).toEqual([]);
  expect(boundWarnings(space, { ...plain, end: 40, many: 1 })).toEqual([
    expect.stringContaining('greatest end'),
    expect.stringContaining('least many'),
  ]);
});

test('a faulty definition is refused', () => {
  const [a, b] = [real({ min: 0, max: 1 }), real({ min: 0, max: Infinity })];
  expect(() => new DecisionSpace({ variables: { b } })).toThrow('finite range');
  expect(() => new DecisionSpace({ variables: { a }, order: [['a', 'c']] })).toThrow('a <= c');
});
