import type { Appraisal, CheckedProblem, Comparison, Result } from 'maintopt';
import { constraintSentences } from './constraints';
import { appraised, heading, MARGIN_LEGEND } from './figures';
import { type Row, table, wrap } from './layout';
import { planLines } from './plan';
import { behind } from './trade-off';

const REMARKS: Partial<Record<Result['status'], string>> = {
  infeasible: 'not feasible',
  budget: 'cut short',
  cancelled: 'interrupted',
  stalled: 'stalled',
};

/** The variants side by side, and then the plan of each. */
export function comparisonLines(
  { policy, variants }: Comparison,
  problem: CheckedProblem,
): string[] {
  const { metric, direction } = problem.goal.objective;
  const plans = variants.flatMap(({ name, result }) => [
    '',
    ...wrap(`${name}:`),
    ...planLines(result),
    ...(isFeasible(result) ? [] : constraintSentences(result, problem.metrics)).flatMap((text) =>
      wrap(text),
    ),
  ]);
  const simulated = variants.some(({ result }) => result.standardErrors);
  return [
    ...wrap(`The best plan of each variant, to ${direction} ${metric} (${policy})`),
    '',
    ...summary(variants, problem),
    ...(simulated ? ['', `Simulated; ${MARGIN_LEGEND}.`] : []),
    ...plans,
  ];
}

export const isFeasible = ({ constraints }: Result) =>
  constraints.every(({ miss, confirmed }) => miss === 0 || confirmed === false);

function summary(
  variants: Comparison['variants'],
  { goal, metrics, units }: CheckedProblem,
): string[] {
  const { metric, direction } = goal.objective;
  // Beside the objective stands what constrains it, or else a measure of risk.
  const risk = ['availability', 'failureProbability'].find((name) => name in metrics);
  const second = goal.constraints.at(0)?.metric ?? risk ?? metric;
  const shown = [...new Set([metric, second])];
  const values = variants
    .filter(({ result }) => isFeasible(result))
    .map(({ result }) => result.metrics[metric]);
  const best = direction === 'minimize' ? Math.min(...values) : Math.max(...values);

  const figures = (appraisal: Appraisal) =>
    shown.map((name) => appraised(appraisal, name, metrics[name]));
  const rows = variants.map(({ name, result }): Row => {
    const remark = REMARKS[result.status];
    const gap = isFeasible(result) ? behind(result.metrics[metric], best) : '';
    return [remark ? `${name} (${remark})` : name, ...figures(result), gap];
  });
  const { runToFailure } = variants[0].result.baselines;
  const listed = variants.some(({ name }) => name === 'run-to-failure');
  const gap = runToFailure.feasible ? behind(runToFailure.metrics[metric], best) : '';
  if (!listed) rows.push(['(run to failure)', ...figures(runToFailure), gap]);

  const header = ['Variant', ...shown.map((name) => heading(metrics[name], units)), 'Off the best'];
  return table(
    [header, ...rows],
    header.map((_, column) => (column === 0 ? 'left' : 'right')),
    0,
  );
}
