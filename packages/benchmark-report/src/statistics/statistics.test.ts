import { chiSquareTail } from './chi-square';
import { friedman } from './friedman';
import { holm } from './holm';
import { midRanks } from './mid-ranks';
import { wilcoxon } from './wilcoxon';

// The expected figures are from scipy.stats 1.17.1: chi2.sf, friedmanchisquare and wilcoxon.
const expectNear = (value, expected) => expect(Math.abs(value / expected - 1)).toBeLessThan(1e-9);
const range = (length, at) => Array.from({ length }, (_, index) => at(index));

test.each([
  [0.001, 1, 0.9747728793699604],
  [3.84, 1, 0.05004352124870519],
  [200, 1, 2.0884875837625688e-45],
  [5, 2, 0.0820849986238988],
  [7.5, 3, 0.0575584519726364],
  [30, 7, 9.495972508134177e-5],
  [2, 12, 0.9994058151824183],
  [900, 49, 6.932288135764647e-157],
])('the chi-square tail at %d with %d degrees', (x, degrees, tail) => {
  expectNear(chiSquareTail(x, degrees), tail);
});

// prettier-ignore
test.each([
  ['no ties', [[1, 2, 3, 4], [2, 1, 4, 3], [1, 3, 2, 4], [1, 2, 4, 3], [2, 3, 1, 4], [1, 2, 3, 4]], 10.6, 0.01409765951310594],
  ['ties and infinities', [[0, 0, 1], [0, 2, 2], [1, 0, Infinity], [0, 0, 0], [0, Infinity, Infinity], [0, 1, 2], [3, 1, 2]], 4.666666666666667, 0.09697196786440507],
])('Friedman with %s', (_, blocks, statistic, p) => {
  const test = friedman(blocks.map((block) => midRanks(block)));
  expectNear(test.statistic, statistic);
  expectNear(test.p, p);
});

// prettier-ignore
test.each([
  ['exact', [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75], 24, 0.041259765625],
  ['with ties and zeros, against all permutations', [1, 1, -1, 2, 0, 2, 3, -3, 0, 4, 4, 5], 8.5, 0.0625],
  ['at the most that is exact', range(50, (i) => (i + 1) * (i % 3 === 0 ? -1 : 1)), 425, 0.03996834652842374],
  ['normal, with ties and zeros', range(80, (i) => ((i * 7) % 11) - 4), 896.5, 0.01219151004275353],
  ['on a clean sweep', [1, 2, 3, 4, 5, 6], 0, 0.03125],
  ['on a draw', [1, -1], 1.5, 1],
])('Wilcoxon %s', (_, differences, statistic, p) => {
  const test = wilcoxon(differences);
  expect(Math.min(test.below, test.above)).toBe(statistic);
  expectNear(test.p, p);
});

test('there is no test where everything ties', () => {
  expect(wilcoxon([0, 1e-7, -1e-7], 1e-6)).toBeUndefined();
  expect(friedman([midRanks([1, 1, 1]), midRanks([0, 1e-7, 0], 1e-6)])).toBeUndefined();
});

test('ties do not chain', () => {
  expect(midRanks([0, 0.8, 1.6, 2.4], 1).ranks).toEqual([1.5, 1.5, 3.5, 3.5]);
});

test('Holm keeps the order of the p-values, and stays below 1', () => {
  expect(holm([0.01, 0.04, 0.03, 0.005])).toEqual([0.03, 0.06, 0.06, 0.02]);
  expect(holm([0.9, 0.6])).toEqual([1, 1]);
});
