import { typed } from '../form/draft';
import { studyOf } from './studies';

const sweep = (values) => studyOf('sweep', { vary: [{ path: 'parameters.x', values }] }, 100);

test('a range has both its ends, and no rounding dust', () => {
  const { study } = sweep({ from: typed('-0,1'), to: typed('0.3'), points: typed('5') });
  expect(study.vary[0].values).toEqual([-0.1, 0, 0.1, 0.2, 0.3]);
});

test.each(['1', '2.5', '1e9'])('a range of %s points is refused', (points) => {
  const { issues } = sweep({ from: 1, to: 2, points: typed(points) });
  expect(issues.map(({ path }) => path.join('.'))).toEqual(['study.vary.0.values.points']);
});
