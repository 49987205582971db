import type { Metrics, Outcome } from '../../contracts/metric';
import type { Policy, PolicyModel } from '../../contracts/policy';
import { metricsOf } from '../../problem/check-problem';
import { DecisionSpace } from '../../space/decision-space';
import type { Point } from '../../space/variables';
import { checkedChartData } from './chart-data';
import { holdsNaN, shown, type Watch } from './watch';

export function guardPolicy(policy: Policy, watch: Watch): Policy {
  const metrics = (parameters?: unknown) =>
    checkedMetrics(
      watch.call('metrics', () => metricsOf(policy, parameters)),
      watch,
    );

  return watch.over(policy, ['checkPlan', 'variants'], {
    metrics: typeof policy.metrics === 'function' ? metrics : metrics(),
    parameters(lifetimes) {
      const schema = watch.call('parameters', () => policy.parameters(lifetimes));
      if (typeof schema?.safeParse === 'function') return guardSchema(schema, 'parameters', watch);
      throw watch.fault('must return a zod schema from parameters.');
    },
    plan: guardSchema(policy.plan, 'plan', watch),
    prepare(parameters, lifetimes) {
      const model = watch.call('prepare', () => policy.prepare(parameters, lifetimes));
      watch.expect(model, 'policy model', 'a model');
      watch.call('the definition of its space', () => new DecisionSpace(model.space));
      return guardModel(model, metrics(parameters), watch);
    },
  });
}

/** A schema runs its author's code too, in refinements and transforms. */
export function guardSchema<Schema extends Policy['plan']>(
  schema: Schema,
  name: string,
  watch: Watch,
) {
  const safeParse = (...given: Parameters<Schema['safeParse']>) =>
    watch.call(`the schema of its ${name}`, () => schema.safeParse(given[0], given[1]));
  // A clone has no description or unit of its own, but inherits those of its parent.
  return Object.defineProperty(schema.clone(), 'safeParse', { value: safeParse });
}

function checkedMetrics(metrics: Metrics, watch: Watch): Metrics {
  const entries = Object.entries(metrics ?? {});
  if (entries.length === 0) throw watch.fault('needs at least one metric.');
  for (const [name, metric] of entries) watch.expect(metric, 'metric', `a metric "${name}"`);
  return metrics;
}

function guardModel(model: PolicyModel, metrics: Metrics, watch: Watch): PolicyModel {
  const amounts = Object.values(metrics).flatMap(({ of, per }) => (per ? [of, per] : [of]));
  const outcomes = (name: 'simulate' | 'exact' | 'exactAt') => {
    const method = model[name]?.bind(model) as ((a: unknown, b: unknown) => Outcome) | undefined;
    return method && { [name]: checkedOutcomes(method, name, amounts, watch) };
  };
  const watched = [
    'toPoint',
    'history',
    'describe',
    'explain',
    'shortlist',
    'steps',
    'course',
  ] as const;
  return watch.over(model, watched, {
    ...outcomes('simulate'),
    ...outcomes('exact'),
    ...outcomes('exactAt'),
    toPlan(point) {
      let plan;
      try {
        plan = model.toPlan(point);
      } catch (error) {
        throw watch.blame('toPlan', error);
      }
      if (plan !== undefined && !holdsNaN(plan)) return plan;
      throw watch.fault(`returned ${shown(plan)} from toPlan(${shown(point)}).`);
    },
    ...(model.chartData && {
      chartData: (plan: unknown) =>
        checkedChartData(
          watch.call('chartData', () => model.chartData?.(plan)),
          watch,
        ),
    }),
    ...(model.gradientAt && {
      gradientAt(point: Point, weights: Partial<Outcome>, slopes: Point) {
        watch.call('gradientAt', () => model.gradientAt?.(point, weights, slopes));
        if (!holdsNaN(slopes) || !Object.values(weights).every(Number.isFinite)) return;
        throw watch.fault(`wrote NaN in gradientAt(${shown(point)}).`);
      },
    }),
  });
}

/** The hot loop passes here: after the first call it costs one look at each amount. */
function checkedOutcomes(
  method: (plan: unknown, random: unknown) => Outcome,
  name: string,
  amounts: readonly string[],
  watch: Watch,
) {
  let first = true;
  const refuse = (outcome: Outcome | undefined, plan: unknown) => {
    const amount = amounts.find((each) => !isNumber(outcome?.[each]));
    if (amount === undefined) return;
    const value = shown(outcome?.[amount]);
    throw watch.fault(`returned ${value} as "${amount}" from ${name}(${shown(plan)}).`);
  };
  return (plan: unknown, random: unknown) => {
    let outcome;
    try {
      outcome = method(plan, random);
    } catch (error) {
      throw watch.blame(name, error);
    }
    let suspect = first || !outcome;
    for (const amount in outcome) if (!isNumber(outcome[amount])) suspect = true;
    if (suspect) refuse(outcome, plan);
    first = false;
    return outcome;
  };
}

const isNumber = (value: unknown) => typeof value === 'number' && !Number.isNaN(value);
