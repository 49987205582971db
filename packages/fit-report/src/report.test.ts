import { failureRecords, fit, simulateInspections } from '@maintopt/fitting';
import { createRandom } from '@maintopt/numerics';
import { fitReport, fitSections } from './report';

const subject = (records, options = {}) => ({
  name: 'pumps.csv',
  records,
  result: fit(records, options),
});
const life = { sample: (random) => -Math.log(random.uniform()) };

test.each([
  ['Kaplan-Meier', failureRecords([[2], [3], [7], [9, Infinity, 3, 1]])],
  ['Kaplan-Meier', failureRecords([[5e-9]])],
  [
    'Turnbull',
    failureRecords([
      [0, 1, 3],
      [1, 1e3, 4],
      [1e3, 1e6, 5],
      [1e6, Infinity],
    ]),
  ],
  ['Turnbull', simulateInspections([life, life], { units: 15, gap: 1 }, createRandom(1))],
])('the fit is drawn over the %s estimate', (method, records) => {
  const page = fitReport(subject(records, { distribution: 'exponential' }));
  expect(page).toContain(`The ${method} estimate`);
  expect(page).toContain('Probability plot');
  expect(page).toContain('{ type: exponential, rate: ');
  expect(page).not.toMatch(/NaN|undefined|Infinity/);
});

test('warnings and refusals are shown, and what users wrote stays text', () => {
  const given = {
    ...subject(failureRecords([[2], [3], [7]])),
    name: '<b>.csv',
    notes: ['<script>'],
  };
  expect(fitReport(given)).not.toMatch(/<b>\.csv|<script>/);
  expect(fitSections(given)).toMatch(/only 3 failures[^]*No mixture fit/);
  expect(fitSections(given)).not.toContain('<html');
});
