import { formatNumber } from '../format-number';
import type { Appraisal, ConstraintReport } from './result';
import { Scoring } from './scoring';
import type { Setup } from './setup';

/** How a plan stands to each constraint. */
export function constraintReports(
  { problem }: Setup,
  { metrics, intervals }: Appraisal,
): ConstraintReport[] {
  const scoring = new Scoring(problem);
  return problem.goal.constraints.map((constraint, index) => {
    const meets = (value: number) => scoring.margin(index, value) >= 0;
    const value = metrics[constraint.metric];
    const interval = intervals?.[constraint.metric];
    return {
      ...constraint,
      value,
      miss: meets(value) ? 0 : Math.abs(value - constraint.limit),
      ...(interval && { confirmed: meets(interval[0]) === meets(interval[1]) }),
    };
  });
}

/** A simulated value that is beyond its limit by no more than noise proves nothing. */
export function isMissed({ miss, confirmed = true }: ConstraintReport): boolean {
  return miss > 0 && confirmed;
}

/** A warning for each constraint that the simulation leaves open. */
export function doubts(
  { problem }: Setup,
  { intervals }: Appraisal,
  reports: readonly ConstraintReport[],
): string[] {
  return reports.flatMap(({ metric, bound, limit, confirmed }) => {
    if (confirmed || !intervals) return [];
    const [low, high] = intervals[metric].map((end) => formatNumber(end, 5));
    const rule = `at ${bound === 'min' ? 'least' : 'most'} ${limit}`;
    return `${problem.metrics[metric].label} cannot be confirmed to be ${rule}: its 95 % interval runs from ${low} to ${high}. More replications would narrow it.`;
  });
}
