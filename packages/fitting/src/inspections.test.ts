import { createRandom } from '@maintopt/numerics';
import { fit, refit } from './fit';
import { inspectionRecords, simulateInspections } from './simulate';

const exponential = (mean) => ({ sample: (random) => -mean * Math.log(random.uniform()) });
const simulated = (watch) =>
  simulateInspections(
    [exponential(8), exponential(2)],
    { gap: 2, span: 20, ...watch },
    createRandom(1),
  );
const options = { distribution: 'exponential' };
const unit = (outcome, end, ...passed) => ({ outcome, end, passed });

test('a change of unit changes only the scale', () => {
  const records = simulated({ units: 50 });
  const inSeconds = (ages) => ages.map((age) => age * 3e7);
  const other = { ...records, end: inSeconds(records.end), passed: inSeconds(records.passed) };
  const [first, second] = [records, other].map((one) => fit(one, options).fits[0].model);
  expect((3e7 * second.delayTime.rate) / first.delayTime.rate).toBeCloseTo(1, 4);
});

test('a refit keeps both lifetimes and the chance of a miss', () => {
  const records = simulated({ units: 50, falseNegative: 0.3 });
  const modelAt = (falseNegative) => fit(records, { ...options, falseNegative }).fits[0].model;
  const { delayTime } = refit(records, modelAt(0), { falseNegative: 0.3 });
  expect(delayTime.rate).toBeCloseTo(modelAt(0.3).delayTime.rate, 4);
  expect(delayTime.rate).toBeLessThan(0.9 * modelAt(0).delayTime.rate);
});

test('few findings, and a failure at the age of a clear inspection, get warnings', () => {
  const units = [unit('failed', 4, 2, 4), unit('defective', 6, 2, 4), unit('running', 9, 4, 8)];
  const { warnings, fits } = fit(inspectionRecords(units), options);
  expect(warnings).toEqual([
    expect.stringContaining('only 1 failure'),
    expect.stringContaining('very age'),
  ]);
  expect(fits[0].warnings).toContainEqual(expect.stringContaining('hardly tell'));
});

test.each([
  [[unit('running', 5, 2)], 'nothing can be fitted'],
  [[unit('failed', 5, 2), unit('running', 5, 2)], 'No inspection found a defect'],
  [[unit('defective', 4, 2), unit('running', 5, 2)], 'no upper bound on the delay time'],
])('records that cannot tell the two times apart are refused', (units, message) => {
  expect(() => fit(inspectionRecords(units))).toThrow(message);
});

test.each([
  [{ delay: 'mixture' }, 'delay: Unknown distribution for a delay time'],
  [{ falseNegative: 15 }, 'falseNegative: Give a probability'],
])('the options %j are refused', (given, message) => {
  expect(() => fit(simulated({ units: 5 }), given)).toThrow(message);
});
