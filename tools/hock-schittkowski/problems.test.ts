import { finish } from '@maintopt/core';
import { Slsqp } from '@maintopt/solver-slsqp';
import { compile, judge } from './definition';
import { definitions } from './problems';

/** From these problems' standard starts, descent ends at another first-order point, of this value. */
const otherStationaryValues = { 2: 4.9412293, 16: 23.1446609, 20: 40.1987298, 33: -4, 55: 20 / 3 };
/** The optimum is a cusp with no multipliers, so no first-order test can vouch for it. */
const CUSP = 13;

const shared = new Slsqp();

describe.each(definitions)('problem $number', (definition) => {
  const problem = compile(definition);
  const optimum = otherStationaryValues[definition.number] ?? definition.optimum;
  const reaches = (x) => judge({ ...definition, optimum }, x).reached;

  it('is solved, and alike in a new and a used workspace', () => {
    const result = finish(new Slsqp().minimize(problem));
    expect(reaches(result.x)).toBe(true);
    if (definition.number !== CUSP) expect(result.status).toBe('converged');
    expect(finish(shared.minimize(problem))).toEqual(result);
  });

  it.each([1e-6, 1e6])('is solved with its objective times %d', (factor) => {
    const evaluate = (x, constraints) => factor * problem.evaluate(x, constraints);
    expect(reaches(finish(shared.minimize({ ...problem, evaluate })).x)).toBe(true);
  });
});

it('judges a point by its objective, its constraints and its bounds', () => {
  const definition = definitions.find(({ number }) => number === 21);
  const points = [
    [2, 0],
    [3, 0],
    [1.9, 0],
    [2, 11],
    [NaN, 0],
  ];
  expect(points.map((x) => judge(definition, x).reached)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(points.map((x) => judge(definition, x).feasible)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
