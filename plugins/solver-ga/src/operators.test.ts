import { choice, copyPoint, DecisionSpace, integer, real, sequence } from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import { breed } from './breed';
import { singlePointCrossover } from './crossover';
import { mutate } from './mutation';
import { Population } from './population';
import { roulette } from './roulette';
import { respace } from './sequence-mutation';

const space = new DecisionSpace({
  variables: {
    kind: choice(3),
    count: integer({ min: 0, max: 1000, scale: 5, never: true }),
    looks: sequence({ min: 0.01, max: 50, scale: 5, maxLength: 6, choices: 2 }),
    end: real({ min: 0.01, max: 50, scale: 5, never: true }),
  },
  order: [['looks', 'end']],
});
const scored = (objective, point = {}, violation = 0) => ({ objective, violation, point });

test('children lie in the space, are new, and leave their parents as they were', () => {
  const random = createRandom(1);
  const population = new Population(space, 10, 5);
  population.offer(scored(1, space.sample(random)));
  const copies = new Map();
  for (let born = 0; born < 500; born++) {
    const child = breed(population, 0.1, { space, random });
    expect(space.contains(child)).toBe(true);
    expect(population.has(child)).toBe(false);
    copies.set(child, copyPoint(child));
    population.offer(scored(-born, child));
  }
  for (const [child, copy] of copies) expect(child).toEqual(copy);
});

test("single-point crossover joins the mother's head to the father's tail", () => {
  const flat = new DecisionSpace({ variables: { a: choice(2), b: choice(2), c: choice(2) } });
  const breeding = { space: flat, random: createRandom(2) };
  const children = Array.from({ length: 50 }, () =>
    Object.values(singlePointCrossover({ a: 0, b: 0, c: 0 }, { a: 1, b: 1, c: 1 }, breeding)),
  );
  expect(new Set(children.map(String))).toEqual(new Set(['0,0,1', '0,1,1']));
});

test('a mutation moves a whole number however small its step, and leads to and from never', () => {
  const breeding = { space, random: createRandom(3) };
  const after = (count) => {
    const point = { count };
    mutate(point, space.variables[1], 1e-6, breeding);
    return point.count;
  };
  expect(new Set(Array.from({ length: 100 }, () => after(4)))).toEqual(new Set([3, 5, Infinity]));
  expect(after(Infinity)).toBeLessThan(Infinity);
});

test('respacing keeps the end of a stretch and what lies around it', () => {
  const looks = { times: [1, 4, 7, 20], choices: [0, 1, 1, 0] };
  respace(looks, space.variables[2], 1, 3, 1);
  expect(looks.times.map((time) => +time.toFixed(9))).toEqual([1, 3, 5, 7, 20]);
  expect(looks.choices).toEqual([0, 1, 1, 1, 0]);
});

test('a population keeps its best, and no species beyond its quota', () => {
  const kinds = new DecisionSpace({ variables: { kind: choice(2), x: real({ min: 0, max: 9 }) } });
  const population = new Population(kinds, 3, 2);
  for (const x of [3, 1, 2, 4]) population.offer(scored(x, { kind: 0, x }));
  population.offer(scored(0, { kind: 1, x: 0 }, 0.5));
  population.offer(scored(8, { kind: 1, x: 8 }));
  expect(population.members.map(({ objective }) => objective)).toEqual([1, 2, 8]);
});

describe('the roulette wheel', () => {
  function shares(members) {
    const spin = roulette(members, createRandom(4));
    const spins = Array.from({ length: 20_000 }, spin);
    return members.map((member) => spins.filter((each) => each === member).length / spins.length);
  }

  test.each([
    [1, 0],
    [1e-6, 0],
    [1e9, -5e10],
  ])('is the same with objectives times %d plus %d', (factor, offset) => {
    const found = shares([1, 2, 3, 1e12].map((value) => scored(factor * value + offset)));
    [6 / 13, 4 / 13, 3 / 13, 0].forEach((share, at) => expect(found[at]).toBeCloseTo(share, 1.6));
  });

  test('passes over what is infeasible, unless all is', () => {
    expect(shares([scored(1, {}, 0.1), scored(5)])).toEqual([0, 1]);
    expect(shares([scored(1, {}, 0.3), scored(5, {}, 0.1)])[1]).toBeCloseTo(2 / 3, 1.6);
    expect(shares([scored(Infinity, {}, Infinity)])).toEqual([1]);
  });
});
