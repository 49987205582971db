import { finish } from '@maintopt/core';
import fc from 'fast-check';
import { Slsqp } from './slsqp';

const seeded = { seed: 1, numRuns: 200 };
const real = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((k) => k / 1000);
const rosenbrock = ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;
const bowl = ([x, y]) => Math.cosh(x - 1) + (y - 2) ** 2 + 0.5 * (x - 1) * (y - 2);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** Every problem of this file fails its test if it is evaluated outside its bounds. */
function problemOf({ f, start, zero = [], atLeastZero = [], ...rest }) {
  const { lower = start.map(() => -Infinity), upper = start.map(() => Infinity) } = rest;
  const all = [...zero, ...atLeastZero];
  const problem = {
    ...rest,
    start,
    lower,
    upper,
    equalities: zero.length,
    inequalities: atLeastZero.length,
    evaluations: 0,
    evaluate(x, constraints) {
      problem.evaluations++;
      if (!x.every((value, i) => value >= lower[i] && value <= upper[i])) {
        throw new Error(`Evaluated outside the bounds, at ${x}`);
      }
      all.forEach((constraint, k) => (constraints[k] = constraint(x)));
      return f(x);
    },
  };
  return problem;
}

function solve(description, settings?, optimizer = new Slsqp()) {
  const problem = problemOf(description);
  return { ...finish(optimizer.minimize(problem, settings)), evaluations: problem.evaluations };
}

function expectAt(result, point, digits = 4) {
  expect(result.status).toBe('converged');
  expect([...result.x]).toEqual(point.map((value) => expect.closeTo(value, digits)));
}

const onCircle = { f: ([x, y]) => x + y, zero: [([x, y]) => x * x + y * y - 2], start: [2, 0.5] };
const disjoint = { f: ([x]) => x, atLeastZero: [([x]) => x - 2, ([x]) => 1 - x], start: [0] };

describe('bounds', () => {
  it('stays within any box, down to one an ulp wide, and finds its best point', () => {
    const width = fc.constantFrom(0, 2 ** -52, 1e-15, 1e-12, 1e-8, 1e-5, 0.1, 7);
    const variable = fc.record({ low: real(-3, 3), width, start: real(-9, 9), aim: real(-4, 4) });
    fc.assert(
      fc.property(fc.array(variable, { minLength: 1, maxLength: 4 }), (variables) => {
        const lower = variables.map(({ low }) => low);
        const upper = variables.map(({ low, width }) => low + width * Math.max(Math.abs(low), 0.1));
        const f = (x) => variables.reduce((sum, { aim }, i) => sum + Math.cosh(x[i] - aim), 0);
        const best = variables.map(({ aim }, i) => Math.min(Math.max(aim, lower[i]), upper[i]));
        const result = solve({ f, lower, upper, start: variables.map(({ start }) => start) });
        expect(result.status).toBe('converged');
        expect(result.objective / f(best) - 1).toBeLessThan(1e-9);
        expect(result.objective).toBe(f(result.x));
      }),
      seeded,
    );
  });

  it('lands on an active bound exactly', () => {
    const box = { lower: [0.1, -0.3], upper: [0.7, 0.3], start: [0.35, 0.11] };
    expect([...solve({ f: ([x, y]) => x - y, ...box }).x]).toEqual([0.1, 0.3]);
  });

  it('holds a variable whose bounds are equal', () => {
    expectAt(solve({ ...onCircle, lower: [-9, 0.2], upper: [0, 0.2] }), [-1.4, 0.2]);
  });

  it.each([[[]], [[3]]])('judges the only point when nothing can move: %j', (start) => {
    const fixed = { f: () => 5, start, lower: start, upper: start };
    expect(solve(fixed)).toMatchObject({ status: 'converged', objective: 5, evaluations: 1 });
    expect(solve({ ...fixed, atLeastZero: [() => 1] }).status).toBe('converged');
    expect(solve({ ...fixed, atLeastZero: [() => -1] }).status).toBe('infeasible');
  });
});

describe('units', () => {
  const factors = [1e-6, 1, 1e6];
  const units = [...factors, 1e9];
  const cases = factors.flatMap((f) => units.flatMap((x) => units.map((y) => [f, x, y])));

  it.each(cases)('solves with the objective times %d, variables times %d and %d', (c, u, v) => {
    for (const constant of [0, 1e6]) {
      for (const start of [
        [0, 0],
        [3 * u, -v],
      ]) {
        const f = ([x, y]) => c * (constant + bowl([x / u, y / v]));
        const free = solve({ f, start });
        expectAt({ ...free, x: [free.x[0] / u, free.x[1] / v] }, [1, 2], 3);
        // Only the constraint shows the second variable's scale.
        const g = ([x]) => c * (constant + (x / u - 1) ** 2);
        const tied = solve({ f: g, zero: [([x, y]) => x / u - y / v], start });
        expectAt({ ...tied, x: [tied.x[0] / u, tied.x[1] / v] }, [1, 1], 3);
      }
    }
  });

  it.each([1e9, -1e9, 1e12])('leaves the start when %d is added', (constant) => {
    expectAt(solve({ f: (x) => constant + bowl(x), start: [0, 0] }), [1, 2], 1);
  });

  it.each([1e-9, 1e-30, 1e5])('is not misled by a start of size %d', (size) => {
    const f = ([x, y]) => 1 + (x - 1) ** 2 + (y - 2) ** 4 + (y - 2) ** 2;
    expectAt(solve({ f, start: [size, size] }), [1, 2]);
  });

  it('uses the scale for a variable that is far from 0', () => {
    const f = ([x]) => Math.exp(x - 1e6) - 2 * (x - 1e6);
    expectAt(solve({ f, start: [1e6], scale: [1] }), [1e6 + Math.LN2], 3);
  });

  it.each([onCircle, { f: rosenbrock, start: [-1.2, 1] }])('ignores a factor: case %#', (base) => {
    const times = (factor) => solve({ ...base, f: (x) => factor * base.f(x) });
    const plain = times(1);
    for (const factor of [4 ** -20, 4 ** 20]) {
      expect(times(factor)).toEqual({ ...plain, objective: factor * plain.objective });
    }
    for (const factor of [1e-6, 3, 1e6]) expectAt(times(factor), [...plain.x]);
  });

  it.each(factors)('solves with a constraint times %d, and sees it broken', (factor) => {
    expectAt(solve({ ...onCircle, zero: [(x) => factor * onCircle.zero[0](x)] }), [-1, -1]);
    const atLeastZero = disjoint.atLeastZero.map((c) => (x) => factor * c(x));
    expect(solve({ ...disjoint, atLeastZero }).status).toBe('infeasible');
  });
});

describe('constraints', () => {
  const f = ([x, y]) => x * x + 2 * y * y;
  const line = ([x, y]) => x + y - 3;

  it.each([
    ['repeated equalities', { zero: [line, line, (x) => 0.1 * line(x)] }],
    ['repeated inequalities', { atLeastZero: [line, line, (x) => 7 * line(x)] }],
    ['opposed inequalities', { atLeastZero: [line, (x) => -0.3 * line(x)] }],
    ['a constraint of both kinds', { zero: [line], atLeastZero: [line] }],
    ['a constraint that is always 0', { zero: [() => 0, line] }],
    [
      'more equalities than variables',
      { zero: [line, ([x, y]) => x - 2 * y, ([x, y]) => x * y - 2] },
    ],
    ['an equality that the bounds just allow', { zero: [line], upper: [2, 1] }],
  ])('copes with %s', (_, constraints) => {
    fc.assert(
      fc.property(real(1.5, 9), real(-1, 1), (x, y) => {
        expectAt(solve({ f, start: [x, y], ...constraints }), [2, 1]);
      }),
      { ...seeded, numRuns: 40 },
    );
  });

  it('finds the planted optimum of degenerate convex problems', () => {
    const vector = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 4, maxLength: 4 });
    const row = fc.record({ normal: vector, multiplier: fc.nat(2), equality: fc.boolean() });
    fc.assert(
      fc.property(vector, vector, fc.array(row, { maxLength: 7 }), (best, start, rows) => {
        const offset = (x) => best.map((value, i) => x[i] - value);
        const along =
          ({ normal }) =>
          (x) =>
            dot(normal, offset(x));
        const pull = (x) => rows.reduce((sum, row) => sum + row.multiplier * along(row)(x), 0);
        const result = solve({
          f: (x) => 1 + pull(x) + dot(offset(x), offset(x)),
          zero: rows.filter((row) => row.equality).map(along),
          atLeastZero: rows.filter((row) => !row.equality).map(along),
          start,
        });
        expectAt(result, best, 3);
      }),
      seeded,
    );
  });

  it.each([3, 41])('tells an infeasible problem of %d variables from a tight one', (n) => {
    const all = (value) => Array(n).fill(value);
    const sum = (x) => x.reduce((total, value) => total + value);
    const within = (radius) => ({
      f: (x) => x[0],
      atLeastZero: [(x) => sum(x) - n, (x) => n * radius ** 2 - dot(x, x)],
      start: all(0).map((_, i) => 2 + Math.sin(i)),
      lower: all(0),
      upper: all(5),
    });
    expect(solve(within(0.99)).status).toBe('infeasible');
    expect(solve(within(1.01)).status).toBe('converged');
  });

  it('relaxes a linearisation that the bounds rule out', () => {
    const problem = { f: ([x]) => x, atLeastZero: [([x]) => x * x - 4], lower: [0], upper: [3] };
    expectAt(solve({ ...problem, start: [0.1] }), [2]);
  });

  it.each([0, 1e-30, 1e-9, 1e-4])('leaves a start at %d, where every slope vanishes', (x) => {
    const result = solve({ f, zero: onCircle.zero, start: [x, x] });
    expect(result).toMatchObject({ status: 'converged', objective: expect.closeTo(2, 8) });
  });

  it.each([
    ['disjoint inequalities', disjoint, [1.5]],
    [
      'parallel equalities',
      { f, zero: [line, (x) => line(x) - 2, ([x, y]) => x - y], start: [1, 0.3] },
      [2, 2],
    ],
    [
      'an equality without a root',
      { f: bowl, zero: [([x, y]) => x * x + y * y + 1], start: [3, 1] },
      [0, 0],
    ],
    [
      'a constraint beyond the bounds',
      { f, atLeastZero: [line], upper: [1, 1], start: [0, 0] },
      [1, 1],
    ],
    ['a narrow miss', { f, atLeastZero: [line], upper: [2, 1 - 1e-8], start: [0, 0] }, [2, 1]],
  ])('returns the least-violating point for %s', (_, problem, point) => {
    const result = solve(problem);
    expect(result.status).toBe('infeasible');
    expect([...result.x]).toEqual(point.map((value) => expect.closeTo(value, 3)));
    expect(result.objective).toBe(problem.f(result.x));
  });
});

describe.each([NaN, Infinity, -Infinity])('where a function is %d', (bad) => {
  const f = ([x]) => (x > 0.8 ? x - Math.log(x) : bad);

  it.each([30, 0.8 + 1e-12, 0])('reaches the optimum from %d', (x) => {
    expectAt(solve({ f, start: [x] }), [1]);
  });

  it('backs off from an undefined constraint', () => {
    const atLeastZero = [([x]) => (x > 0 ? Math.log(x) : bad)];
    expectAt(solve({ f: ([x]) => x, atLeastZero, start: [20] }), [1]);
  });

  it('slides along the edge, and does not call it an optimum', () => {
    const result = solve({ f: ([x, y]) => (x < 1 ? bad : x + (y - 2) ** 2), start: [3, 9] });
    expect(result).toMatchObject({ status: 'stalled', objective: expect.closeTo(1, 3) });
  });

  it('reports a problem that is defined nowhere', () => {
    const result = solve({ f: () => bad, start: [1] });
    expect(result).toMatchObject({ status: 'infeasible', objective: Infinity });
  });
});

describe('accuracy', () => {
  it.each([41, 200])('solves a flat, coupled problem of %d variables', (n) => {
    const weights = Array.from({ length: n }, (_, i) => 1e-4 ** (i / (n - 1)));
    const f = (x) => {
      let total = 1;
      for (let i = 0, drift = 0; i < n; i++) {
        drift += x[i] - 1;
        total += weights[i] * ((drift * drift) / n + 0.01 * (x[i] - 1) ** 2);
      }
      return total;
    };
    const all = (value) => weights.map(() => value);
    const atLeastZero = [(x) => n - x.reduce((sum, value) => sum + value)];
    const result = solve({ f, atLeastZero, start: all(0.5), lower: all(0), upper: all(9) });
    expect(result.status).toBe('converged');
    expect(result.objective - 1).toBeLessThan(1e-8);
  });

  it('converges at an optimum of 0, from any start', () => {
    fc.assert(
      fc.property(real(-5, 5), real(-5, 5), (x, y) => {
        expectAt(solve({ f: rosenbrock, start: [x, y] }), [1, 1]);
        expectAt(solve({ f: ([a, b]) => a ** 4 + b * b, start: [x, y] }), [0, 0]);
      }),
      { ...seeded, numRuns: 50 },
    );
  });

  it('does not converge on an unbounded problem', () => {
    expect(solve({ f: ([x]) => -x, start: [1] }).status).not.toBe('converged');
  });
});

describe('the caller', () => {
  it('saves evaluations by giving a gradient', () => {
    const problem = { ...onCircle, start: [2, 0.5, 7], lower: [-9, -9, 7], upper: [9, 9, 7] };
    const gradient = ([x, y], objective, [row]) => {
      objective.set([1, 1, 0]);
      row.set([2 * x, 2 * y, 0]);
    };
    const result = solve({ ...problem, gradient });
    expectAt(result, [-1, -1, 7]);
    expect(result.evaluations).toBeLessThan(0.7 * solve(problem).evaluations);
  });

  it('is told of a wrong gradient, and gets differences for an undefined one', () => {
    const giving = (value) => ({ f: bowl, start: [0, 0], gradient: (_, out) => out.fill(value) });
    expect(solve(giving(1)).status).toBe('stalled');
    expectAt(solve(giving(NaN)), [1, 2]);
  });

  it('can limit the iterations, with one yield for each, or loosen the tolerance', () => {
    const problem = { f: (x) => 1 + rosenbrock(x), start: [-1.2, 1] };
    expect([...new Slsqp().minimize(problemOf(problem), { maxIterations: 5 })]).toHaveLength(5);
    expect(solve(problem, { maxIterations: 5 })).toMatchObject({
      status: 'iterations',
      iterations: 5,
    });
    expect(solve(problem, { tolerance: 1e-4 }).iterations).toBeLessThan(solve(problem).iterations);
  });

  it.each([onCircle, disjoint])('can throw at any evaluation and run again: case %#', (problem) => {
    const optimizer = new Slsqp();
    const expected = solve(problem);
    for (let budget = 0; budget < expected.evaluations; budget++) {
      let left = budget;
      const f = (x) => {
        if (left-- === 0) throw new Error('spent');
        return problem.f(x);
      };
      expect(() => solve({ ...problem, f }, {}, optimizer)).toThrow('spent');
      expect(solve(problem, {}, optimizer)).toEqual(expected);
    }
  });

  it('can interleave runs', () => {
    const optimizer = new Slsqp();
    const problems = [rosenbrock, bowl].map((f) => ({ f, start: [-1.2, 1] }));
    solve(problems[0], {}, optimizer);
    const runs = problems.map((problem) => optimizer.minimize(problemOf(problem)));
    for (let turn = 0; turn < 6; turn++) runs[turn % 2].next();
    runs.forEach((run, i) => expect(solve(problems[i])).toMatchObject(finish(run)));
  });

  it.each([
    [{ start: [NaN] }, {}, 'start[0]'],
    [{ start: [0], lower: [1], upper: [0] }, {}, 'lower[0]'],
    [{ start: [0], lower: [] }, {}, '1 entries'],
    [{ start: Array(2001).fill(0) }, {}, 'at most 2000'],
    [{ start: [0] }, { tolerance: NaN }, 'tolerance'],
    [{ start: [0] }, { maxIterations: -1 }, 'maxIterations'],
  ])('is told what is malformed: case %#', (problem, settings, message) => {
    expect(() => solve({ f: () => 0, ...problem }, settings)).toThrow(message);
  });
});
