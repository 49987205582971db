import type { Estimate, Evaluator, Metric, Outcome, PolicyModel } from '@maintopt/core';

export const exact: Evaluator = {
  id: 'exact',
  summary: "The policy's formulas: fast, and free of noise.",
  noisy: false,

  refuses(model, metrics) {
    if (!model.exact) return 'the policy has no formulas';
    const risk = metrics.find(({ tail }) => tail);
    return risk && `formulas give expected values, and "${risk.label}" is not one`;
  },

  open(model, metrics) {
    const ofPlan = (model as Required<PolicyModel>).exact.bind(model);
    const ofPoint = model.exactAt?.bind(model) ?? ((point) => ofPlan(model.toPlan(point)));
    const gradientAt = model.gradientAt?.bind(model);

    let expected: Outcome = {};
    const estimate: Estimate = { value: (metric) => valueOf(metrics[metric], expected) };
    const estimateOf = (outcome: Outcome) => {
      expected = outcome;
      return estimate;
    };

    return {
      ofPlan: (plan) => estimateOf(ofPlan(plan)),
      ofPoint: (point) => estimateOf(ofPoint(point)),
      gradient:
        gradientAt &&
        ((point, metric, slopes) =>
          gradientAt(point, weightsOf(metrics[metric], ofPoint(point)), slopes)),
    };
  },
};

function valueOf({ of, per }: Metric, expected: Outcome): number {
  return per === undefined ? expected[of] : expected[of] / expected[per];
}

/** The derivative of a metric by each amount: the quotient rule. */
function weightsOf({ of, per }: Metric, expected: Outcome): Outcome {
  if (per === undefined) return { [of]: 1 };
  return { [of]: 1 / expected[per], [per]: -expected[of] / expected[per] ** 2 };
}
