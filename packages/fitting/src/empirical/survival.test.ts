import { createRandom } from '@maintopt/numerics';
import { failureRecords, inspectionRecords, simulateFailures } from '../simulate';
import { empiricalSurvival } from './survival';

const stepsOf = (rows) =>
  empiricalSurvival(failureRecords(rows)).steps.map(({ age, survival }) => [
    age,
    +survival.toFixed(5),
  ]);

test('Kaplan-Meier counts a unit at risk from its entry to its exit', () => {
  // At risk: 4 at age 2; 3 and the late one at 5, less the one that left at 3; then 1.
  const rows = [[2], [3, Infinity], [5], [5, Infinity], [8, 8, 1, 2]];
  expect(stepsOf(rows)).toEqual([
    [2, 0.75],
    [5, 0.5],
    [8, 0],
  ]);
});

test("the band is Greenwood's", () => {
  const [{ band }] = empiricalSurvival(
    failureRecords([
      [1, 1, 20],
      [2, Infinity, 80],
    ]),
  ).steps;
  const power = Math.exp((1.959964 * Math.sqrt(20 / (100 * 80))) / -Math.log(0.8));
  expect(band).toEqual([expect.closeTo(0.8 ** power, 9), expect.closeTo(0.8 ** (1 / power), 9)]);
});

test('one early unit does not take the estimate to 0', () => {
  const { from, steps } = empiricalSurvival(
    failureRecords([[1], [6, 6, 10, 4], [9, Infinity, 30, 4]]),
  );
  expect([from, steps.map(({ survival }) => survival)]).toEqual([4, [0.75]]);
});

test('Turnbull shares a span among the ages in it', () => {
  // The likelihood is p^3 q (p + q)^4 r^2, so r = 0.2 and p = 3 q.
  const rows = [
    [0, 1, 3],
    [1, 2, 1],
    [0, 2, 4],
    [2, Infinity, 2],
  ];
  expect(stepsOf(rows)).toEqual([
    [1, 0.4],
    [2, 0.2],
  ]);
});

test('a defect that failed counts at the inspection that would have found it', () => {
  const units = [
    { passed: [], end: 0.5, outcome: 'failed' },
    { passed: [2], end: 2.1, outcome: 'failed' },
    { passed: [2], end: 4, outcome: 'defective' },
    { passed: [2, 4], end: 5, outcome: 'running' },
  ];
  expect(empiricalSurvival(inspectionRecords(units)).steps).toEqual([
    { age: 2, survival: 0.75 },
    { age: 4, survival: expect.closeTo(0.25, 9) },
  ]);
});

test.each([undefined, 0.5])(
  'many late entries, with a gap of %p, give the true survival',
  (gap) => {
    const life = { sample: (random) => Math.sqrt(-Math.log(random.uniform())) };
    const records = simulateFailures(
      life,
      { units: 8000, span: 2, latestEntry: 0.7, gap },
      createRandom(1),
    );
    const { steps, from } = empiricalSurvival(records);
    const errors = steps.map(({ age, survival }) =>
      Math.abs(survival - Math.exp(from ** 2 - age ** 2)),
    );
    expect(steps.length).toBeGreaterThan(20);
    expect(Math.max(...errors)).toBeLessThan(0.05);
  },
);
