import { unknownName } from '@maintopt/core';
import { type Design, limitPoints, refuseRequest } from './design';
import { axisOf, checkAxes, gridOf, sizeOf } from './grid';
import type { PointSolver } from './point-solver';
import type { CheckedRequest } from './request';
import type { Subject } from './subject';
import { answerOf } from './threshold-answer';
import { MOST_POINTS, SCAN_CELLS, ThresholdSearch } from './threshold-search';

/** The digits of the range to which an answer is found. */
const DIGITS = { exact: 4, simulated: 2 };
/** About as many as take a scanned cell down to the resolution. */
const HALVINGS = 10;

export function designThreshold(
  subject: Subject,
  request: CheckedRequest<'threshold'>,
  maxPoints: number,
): Design {
  const { find, path, from, to, requirement, vary } = request;
  const fix = `Each search counts for ${MOST_POINTS}. Give fewer values.`;
  limitPoints(sizeOf(vary) * MOST_POINTS, maxPoints, ['vary'], fix);
  checkRequirement(subject, request);
  if (!(from < to && Number.isFinite(to - from))) {
    refuseRequest(['to'], 'The range must run from a lower value to a higher one.');
  }
  const range = { path, values: [from, to] };
  checkAxes(subject, [range, ...vary], (index) => (index > 0 ? ['vary', index - 1] : ['path']));
  const { label, unit } = axisOf(subject, range);
  const searched = { path, label, ...(unit && { unit }), from, to };

  return {
    points: sizeOf(vary) * (SCAN_CELLS + 1 + HALVINGS),
    async run(solver) {
      const digits = solver.simulated ? DIGITS.simulated : DIGITS.exact;
      const finest = 10 ** (Math.floor(Math.log10(to - from)) - digits);
      const resolution = subject.outline.numberAt(path).type === 'integer' ? 1 : finest;
      const question = { find, searched, requirement };
      const searches = gridOf(vary).map(
        (values) => new ThresholdSearch({ ...question, resolution }, values),
      );
      await pursue(searches, solver);
      const metric = subject.checked.metrics[requirement.metric];
      return {
        kind: 'threshold',
        ...solver.basis(),
        ...question,
        axes: vary.map((each) => axisOf(subject, each)),
        thresholds: searches.map((search) => answerOf(search, metric)),
      };
    },
  };
}

function checkRequirement({ checked }: Subject, { requirement }: CheckedRequest<'threshold'>) {
  const { metric, limit } = requirement;
  const names = Object.keys(checked.metrics);
  if (!names.includes(metric)) {
    refuseRequest(['requirement', 'metric'], unknownName('metric', metric, names));
  }
  if (checked.metrics[metric].unit === 'probability' && (limit < 0 || limit > 1)) {
    const message = `Must be from 0 to 1, but is ${limit}. Write 96 % as 0.96.`;
    refuseRequest(['requirement', 'limit'], message);
  }
}

/** The searches go in step, which keeps more workers busy than one bisection could. */
async function pursue(searches: readonly ThresholdSearch[], solver: PointSolver): Promise<void> {
  for (let round = 0; ; round++) {
    const asked = searches.flatMap((search) =>
      search.next().map((value) => {
        const values = { ...search.values, [search.question.searched.path]: value };
        return { search, values };
      }),
    );
    if (asked.length === 0) return;
    if (round > 0) solver.expect(asked.length * Math.max(1, HALVINGS + 1 - round));
    const points = await solver.solve(asked.map(({ values }) => values));
    points.forEach((point, index) => point && asked[index].search.add(point));
    if (points.includes(undefined)) return;
  }
}
