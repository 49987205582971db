import { Chains, PINNED, stopsAlong } from './chains';

const tie = 1e-7;

test('the looks of one visit move as one', () => {
  const chains = new Chains([0, 1, 1 + tie, 1 + 2 * tie, 3], { tie, delays: [] });
  expect(chains.of).toEqual([PINNED, 0, 0, 0, 1]);
  expect(chains.sum([9, 1, 2, 3, 4])).toEqual([6, 4]);
  expect(chains.spread([5, 7])).toEqual([0, 5, 5, 5, 7]);
});

test('ages one fixed delay apart move as one, across others and from the start', () => {
  const chains = new Chains([0, 1, 1.3, 2, 2.3, 2.5, 3.3], { tie, delays: [1] });
  expect(chains.of).toEqual([PINNED, PINNED, 0, PINNED, 0, 1, 0]);
  expect(chains.count).toBe(2);
});

test('a move passes kinks and ends at the first tie', () => {
  const { kinks, end } = stopsAlong([0, 0.8, 2], [0, 2, 0], { tie, delays: [0.9] });
  expect(kinks).toEqual([expect.closeTo(0.05, 12), expect.closeTo(0.15, 12)]);
  expect(end).toBeCloseTo(0.6 - tie / 2, 12);
});

test('each of several fixed delays joins ages', () => {
  const chains = new Chains([0, 0.7, 1.7, 1.95, 2.5], { tie, delays: [1, 0.25] });
  expect(chains.of).toEqual([PINNED, 0, 0, 0, 1]);
});

test('the overrun is how far the first visit ends after the fixed delay', () => {
  const overrun = (ages) => new Chains(ages, { tie, delays: [1] }).overrun;
  const looks = Array.from({ length: 7 }, (_, look) => 1 + look * tie);
  expect(overrun([0, ...looks, 2])).toBeCloseTo(6 * tie, 12);
  expect(overrun([0, 1 - tie, 1, 2])).toBe(0);
  expect(overrun([0, 1.5, 2.5])).toBe(0);
});
