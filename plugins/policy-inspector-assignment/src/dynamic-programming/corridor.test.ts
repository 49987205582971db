import { Corridor, isOpen } from './corridor';

const evenly = (count, gap) => ({
  inspections: {
    times: Array.from({ length: count }, (_, at) => (at + 1) * gap),
    choices: Array(count).fill(0),
  },
  replaceAt: (count + 1) * gap,
});
const corridor = new Corridor(evenly(30, 1));

test('a window spans eight inspections on either side, and is open beyond the ends', () => {
  expect(corridor.window(15)).toEqual([8, 24]);
  expect(corridor.window(0)).toEqual([23, Infinity]);
  expect(corridor.window(30)).toEqual([0, 9]);
});

test('only a plan that nears a wall is cramped', () => {
  expect(corridor.cramps(evenly(30, 0.9))).toBe(false);
  expect(corridor.cramps(evenly(30, 0.75))).toBe(true);
  expect(corridor.cramps(evenly(30, 1.4))).toBe(true);
});

test('a window opens the ages of a grid on both sides of its edges', () => {
  const ages = [0, 1, 2, 3, 4, 5, 6];
  expect(ages.filter((at) => at > 0 && isOpen([2.5, 3.5], ages, at))).toEqual([2, 3, 4]);
});
