import type { Appraisal, CheckedProblem, Comparison, Result } from '@maintopt/core';
import { constraintSentences } from './constraints';
import { appraised, behind, heading, MARGIN_LEGEND } from './figures';
import { planTable } from './plan';
import type { TextTable } from './table';

const REMARKS: Partial<Record<Result['status'], string>> = {
  infeasible: 'not feasible',
  budget: 'cut short',
  cancelled: 'interrupted',
  stalled: 'stalled',
};

/** The variants side by side, and then the plan of each. */
export interface ComparisonWording {
  readonly title: string;
  readonly summary: TextTable;
  readonly method: readonly string[];
  readonly variants: readonly {
    readonly name: string;
    readonly plan: TextTable;
    /** The constraints, if the plan does not meet them all. */
    readonly misses: readonly string[];
  }[];
}

type Terms = Pick<CheckedProblem, 'goal' | 'metrics' | 'units'>;

export function comparisonWording(
  { policy, variants }: Comparison,
  problem: Terms,
  of: 'variant' | 'solver' = 'variant',
): ComparisonWording {
  const { metric, direction } = problem.goal.objective;
  const simulated = variants.some(({ result }) => result.standardErrors);
  return {
    title: `The best plan of each ${of}, to ${direction} ${metric} (${policy})`,
    summary: summary(variants, problem, of === 'variant' ? 'Variant' : 'Solver'),
    method: simulated ? [`Simulated; ${MARGIN_LEGEND}.`] : [],
    variants: variants.map(({ name, result }) => ({
      name,
      plan: planTable(result),
      misses: isFeasible(result) ? [] : constraintSentences(result, problem.metrics),
    })),
  };
}

export const isFeasible = ({ constraints }: Result) =>
  constraints.every(({ miss, confirmed }) => miss === 0 || confirmed === false);

function summary(
  variants: Comparison['variants'],
  { goal, metrics, units }: Terms,
  first: string,
): TextTable {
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
  const rows = variants.map(({ name, result }) => {
    const remark = REMARKS[result.status];
    const gap = isFeasible(result) ? behind(result.metrics[metric], best) : '';
    return [remark ? `${name} (${remark})` : name, ...figures(result), gap];
  });
  const { runToFailure } = variants[0].result.baselines;
  const listed = variants.some(({ name }) => name === 'run-to-failure');
  const gap = runToFailure.feasible ? behind(runToFailure.metrics[metric], best) : '';
  if (!listed) rows.push(['(run to failure)', ...figures(runToFailure), gap]);

  const header = [first, ...shown.map((name) => heading(metrics[name], units)), 'Off the best'];
  return { header, rows };
}
