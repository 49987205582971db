import { integrate } from '../integrate';
import { DiscountedDelayTime } from './discounted-delay-time';

const exponential = (rate) => ({
  mean: 1 / rate,
  survival: (t) => Math.exp(-rate * t),
  cdf: (t) => -Math.expm1(-rate * t),
  density: (t) => rate * Math.exp(-rate * t),
});
const fixed = (time) => ({
  mean: time,
  survival: (t) => Number(t < time),
  cdf: (t) => Number(t >= time),
  density: () => 0,
  atoms: [{ time, probability: 1 }],
});

describe.each([1e-9, 0.3, 50, 1e9])('at a rate of %d', (rate) => {
  it('matches the closed forms of two exponential stages', () => {
    const model = new DiscountedDelayTime(exponential(0.5), exponential(2), rate);
    const working = (Math.exp(-0.5 * 3) - Math.exp(-0.5 * 1 - 2 * (3 - 1))) / 3;
    expect(model.delay * (2 + rate)).toBeCloseTo(1, 10);
    expect(model.goodTimeAhead(3) * (0.5 + rate)).toBeCloseTo(Math.exp(-1.5), 10);
    expect(model.defectiveTimeAhead(1, 3) * (2 + rate)).toBeCloseTo(working, 10);
    expect(model.goodTimeAhead(Infinity)).toBe(0);
  });

  it('follows the jump of a fixed delay', () => {
    const model = new DiscountedDelayTime(exponential(0.5), fixed(1), rate);
    // A defect that arises at 2 + left has that much of its delay left at 3.
    const ahead = (left) => (0.5 * Math.exp(-0.5 * (2 + left)) * -Math.expm1(-rate * left)) / rate;
    const expected = integrate(ahead, 0, 1, { breakpoints: [1 / rate, 30 / rate] });
    expect(model.defectiveTimeAhead(0.5, 3) / expected).toBeCloseTo(1, 9);
  });

  it('leaves no time to a delay of 0', () => {
    const model = new DiscountedDelayTime(exponential(0.5), fixed(0), rate);
    expect([model.delay, model.defectiveTimeAhead(0, 1)]).toEqual([0, 0]);
  });
});
