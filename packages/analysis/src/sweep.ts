import { type Design, limitPoints } from './design';
import { axisOf, checkAxes, gridOf, sizeOf } from './grid';
import type { CheckedRequest } from './request';
import type { Subject } from './subject';

export function designSweep(
  subject: Subject,
  { vary }: CheckedRequest<'sweep'>,
  maxPoints: number,
): Design {
  const points = sizeOf(vary);
  limitPoints(points, maxPoints, ['vary'], 'Give fewer values.');
  checkAxes(subject, vary, (index) => ['vary', index]);
  return {
    points,
    async run(solver) {
      const solved = await solver.solve(gridOf(vary));
      return {
        kind: 'sweep',
        ...solver.basis(),
        axes: vary.map((each) => axisOf(subject, each)),
        points: solved.filter((point) => point !== undefined),
      };
    },
  };
}
