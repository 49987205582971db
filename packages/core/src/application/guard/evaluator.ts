import type { Estimate, Evaluator, Sample } from '../../contracts/evaluator';
import type { Metric } from '../../contracts/metric';
import { shown, type Watch } from './watch';

export function guardEvaluator(evaluator: Evaluator, watch: Watch): Evaluator {
  return watch.over(evaluator, ['refuses'], {
    open(model, metrics, random) {
      const estimator = watch.call('open', () => evaluator.open(model, metrics, random));
      watch.expect(estimator, 'estimator', 'an estimator');
      const checked =
        <Given>(name: 'ofPlan' | 'ofPoint') =>
        (given: Given) => {
          const estimate = watch.call(name, () => estimator[name](given as never));
          if (typeof estimate?.value !== 'function' || (evaluator.noisy && !estimate.sample)) {
            throw watch.fault(
              `must return { value${evaluator.noisy ? ', sample' : ''} } from ${name}.`,
            );
          }
          return guardEstimate(estimate, metrics, watch);
        };
      return watch.over(estimator, ['gradient'], {
        ofPlan: checked('ofPlan'),
        ofPoint: checked('ofPoint'),
      });
    },
  });
}

function guardEstimate(estimate: Estimate, metrics: readonly Metric[], watch: Watch): Estimate {
  const { sample } = estimate;
  return {
    sample: sample && guardSample(sample, watch),
    value(metric) {
      const value = watch.call('value', () => estimate.value(metric));
      if ((typeof value === 'number' && !Number.isNaN(value)) || sample?.size === 0) return value;
      throw watch.fault(`returned ${shown(value)} as "${metrics[metric].label}".`);
    },
  };
}

function guardSample(sample: Sample, watch: Watch): Sample {
  return {
    get size() {
      return sample.size;
    },
    growTo: (size) => watch.call('growTo', () => sample.growTo(size)),
    interval: (metric, errors) => watch.call('interval', () => sample.interval(metric, errors)),
    sections: (metric) => watch.call('sections', () => sample.sections(metric)),
    standardError(metric) {
      const error = watch.call('standardError', () => sample.standardError(metric));
      if (error >= 0) return error;
      throw watch.fault(`returned ${error} from standardError.`);
    },
  };
}
