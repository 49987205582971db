import { formatNumber, type Metric, type Result } from '@maintopt/core';
import { count, figure, quantity } from '@maintopt/wording';
import type { Bootstrap, Range } from './uncertainty';

/** With fewer, the ends of a 95 % range rest on two or three resamples. */
const FEW = 100;
/** The share of failures beyond which those that are left cannot speak for all. */
const MANY_FAILED = 0.05;

type Facts = Omit<Bootstrap, 'sentences' | 'warnings'>;

const failedOf = ({ failures }: Facts) => failures.reduce((sum, each) => sum + each.count, 0);
const doneOf = (facts: Facts) => facts.samples.length + facts.infeasible + failedOf(facts);

export function bootstrapSentences(facts: Facts, metric: Metric, result: Result): string[] {
  const { best, recommended, regret, regretShare, broken, infeasible, requested } = facts;
  const done = doneOf(facts);
  const amount = (value: number, digits?: number) => quantity(value, metric, result.units, digits);
  const span = ({ interval: [low, high], median }: Range) =>
    `${figure(low, metric)} to ${amount(high)} (median ${figure(median, metric)})`;
  const loss = (read: (range: Range) => number, range: Range) =>
    amount(read(range), 3) +
    (regretShare ? ` (${formatNumber(100 * read(regretShare), 2)} %)` : '');
  const among = (some: number) => `In ${some} of ${count(done, 'resample')}`;
  const interrupted = done < requested ? `, of ${requested} before the interruption` : '';
  return [
    `The records were drawn again, fitted with the same distribution and solved ${count(done, 'time')}${interrupted} (seed ${result.seed}).`,
    best && recommended
      ? `The 95 % range of "${metric.label}" is ${span(best)} under each resample's best plan, and ${span(recommended)} under the recommended one.`
      : 'Too few resamples have a result to give a range.',
    ...(regret
      ? [
          `The regret of the recommended plan is ${loss(({ mean }) => mean, regret)} on average, and at most ${loss(({ interval }) => interval[1], regret)} in 95 % of the resamples${broken > 0 ? ' in which it meets the constraints' : ''}.`,
        ]
      : []),
    ...(broken > 0
      ? [`${among(broken)}, the recommended plan breaks a constraint that another plan meets.`]
      : []),
    ...(infeasible > 0
      ? [`${among(infeasible)}, no plan meets the constraints. They are left out of the ranges.`]
      : []),
    ...facts.failures.map(
      ({ message, count: some }) =>
        `${some} of ${count(done, 'resample')} failed, and are left out. ${message}`,
    ),
  ];
}

export function bootstrapWarnings(facts: Facts): string[] {
  const [failed, done, { length }] = [failedOf(facts), doneOf(facts), facts.samples];
  return [
    ...(failed > MANY_FAILED * done
      ? [
          `${failed} of ${count(done, 'resample')} failed, so the ranges understate the uncertainty.`,
        ]
      : []),
    ...(facts.best && length < FEW
      ? [`The ranges rest on only ${length} resamples, and their ends are rough. Take 200 or more.`]
      : []),
  ];
}
