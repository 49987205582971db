import type { Estimate, Sample } from '../contracts/evaluator';
import type { Appraisal } from './result';
import type { Setup } from './setup';
import type { Steps } from './steps';

/** Histories behind each simulated figure of a result, unless the user says. */
const RESULT_REPLICATIONS = 100_000;
/** Histories between pauses; also the fewest that a cancelled run reports on. */
const BATCH = 500;

/** All the metrics of a plan, on random numbers that no search has seen. */
export function* appraise(setup: Setup, plan: unknown): Steps<Appraisal> {
  const { problem, model, evaluator, random } = setup;
  const estimator = evaluator.open(model, Object.values(problem.metrics), random.result);
  const estimate: Estimate = estimator.ofPlan(plan);
  const { sample } = estimate;
  if (sample) yield* grow(sample, setup);

  const byName = (read: (index: number) => number) =>
    Object.fromEntries(
      Object.keys(problem.metrics).map((name, index) => {
        const value = read(index);
        if (!Number.isNaN(value)) return [name, value];
        throw new Error(
          `The policy ${problem.policy.id} gives no number for ${name} under ${JSON.stringify(plan)}.`,
        );
      }),
    );
  const metrics = byName((index) => estimate.value(index));
  if (!sample) return { plan, metrics };
  const standardErrors = byName((index) => sample.standardError(index));
  return { plan, metrics, standardErrors, replications: sample.size };
}

function* grow(sample: Sample, { settings }: Setup): Steps<void> {
  const wanted = settings.replications ?? RESULT_REPLICATIONS;
  do {
    sample.growTo(Math.min(wanted, sample.size + BATCH));
    yield;
  } while (sample.size < wanted && !settings.signal?.aborted);
}
