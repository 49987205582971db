import type { Estimate, Evaluator, Interval, Metric, Outcome, Sample } from '@maintopt/core';
import { RatioOfMeans } from './ratio-of-means';
import type { Tally } from './tally';
import { UpperTail } from './upper-tail';

export const simulation: Evaluator = {
  id: 'simulation',
  summary: "Monte Carlo runs of the policy's process, with a standard error on every metric.",
  noisy: true,

  open(model, metrics, random) {
    // History n of every plan draws from stream n: these are the common random numbers.
    const ofPlan = (plan: unknown) =>
      new SimulatedEstimate(metrics, (history) => model.simulate(plan, random.stream(history)));
    return { ofPlan, ofPoint: (point) => ofPlan(model.toPlan(point)) };
  },
};

class SimulatedEstimate implements Estimate, Sample {
  readonly sample: Sample = this;
  size = 0;
  private readonly tallies: Tally[];

  constructor(
    private readonly metrics: readonly Metric[],
    private readonly simulate: (history: number) => Outcome,
  ) {
    this.tallies = metrics.map(tallyFor);
  }

  growTo(size: number): void {
    for (; this.size < size; this.size++) {
      const outcome = this.simulate(this.size);
      for (let index = 0; index < this.metrics.length; index++) {
        const { of, per } = this.metrics[index];
        this.tallies[index].add(outcome[of], per === undefined ? 1 : outcome[per]);
      }
    }
  }

  value(metric: number): number {
    return this.tallies[metric].value;
  }

  standardError(metric: number): number {
    return this.tallies[metric].standardError;
  }

  interval(metric: number, errors: number): Interval {
    return this.tallies[metric].interval(errors);
  }

  sections(metric: number): Float64Array {
    return this.tallies[metric].sections();
  }
}

function tallyFor({ label, unit, per, tail }: Metric): Tally {
  if (!tail) return new RatioOfMeans(unit);
  if (per === undefined && tail.level > 0 && tail.level < 1) return new UpperTail(tail);
  throw new RangeError(`The tail metric "${label}" needs a level between 0 and 1, and no "per".`);
}
