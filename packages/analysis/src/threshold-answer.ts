import { formatNumber, type Interval, type Metric } from '@maintopt/core';
import { tidy } from './paths';
import { plansDiffer } from './plans';
import type { Threshold, ThresholdPoint } from './study';
import { MOST_POINTS, type Probe, type ThresholdSearch } from './threshold-search';

type Facts = Omit<Threshold, 'sentences'>;

/** What a search comes to, in figures and in words. */
export function answerOf(search: ThresholdSearch, metric: Metric): Threshold {
  const { probes, values, question } = search;
  // From the end that is sought, so that the first to meet the requirement is the answer.
  const inward = question.find === 'largest' ? probes.toReversed() : probes;
  const cancelled = search.next().length > 0 || probes.length < search.scan.length;
  const at = cancelled ? -1 : inward.findIndex(({ meets }) => meets);
  const [answer, beyond] = [inward[at], inward[at - 1]] as (Probe | undefined)[];
  const undecided = answer && undecidedAround(search, inward, at);
  const facts: Facts = {
    values,
    outcome: cancelled ? 'cancelled' : beyond ? 'found' : answer ? 'end' : 'none',
    value: answer?.value ?? null,
    stretches: stretchesOf(probes),
    // Simulated plans differ by chance from one point to the next.
    jump:
      !!beyond?.best && !beyond.best.intervals && plansDiffer(answer?.best?.plan, beyond.best.plan),
    ...(undecided && { undecided }),
    points: probes.map((probe, index) => ({ ...probe, role: roleOf(search, index) })),
  };
  return { ...facts, sentences: sentencesOf(search, facts, metric, answer, beyond) };
}

function roleOf({ probes, scan }: ThresholdSearch, index: number): ThresholdPoint['role'] {
  const { value, meets } = probes[index];
  const around = probes.slice(Math.max(0, index - 1), index + 2);
  if (around.some((other) => other.meets !== meets)) return 'edge';
  return scan.includes(value) ? 'scan' : 'step';
}

function stretchesOf(probes: readonly Probe[]): Interval[] {
  const stretches: [number, number][] = [];
  probes.forEach(({ value, meets }, index) => {
    if (!meets) return;
    if (index > 0 && probes[index - 1].meets) stretches[stretches.length - 1][1] = value;
    else stretches.push([value, value]);
  });
  return stretches;
}

/** From the nearest value that surely meets the requirement to the nearest that surely does not. */
function undecidedAround(search: ThresholdSearch, inward: readonly Probe[], at: number) {
  if (!inward[at].best?.intervals) return undefined;
  const doubtful = (probe: Probe) => search.isUndecided(probe);
  const outer = inward.findIndex((probe) => probe.meets || doubtful(probe));
  const inner = inward.slice(at).find((probe) => probe.meets && !doubtful(probe));
  const ends = [inward[Math.max(0, outer - 1)], inner ?? inward[inward.length - 1]];
  const [low, high] = ends.map(({ value }) => value).sort((a, b) => a - b);
  return inward.some(doubtful) && low < high ? ([low, high] as const) : undefined;
}

function sentencesOf(
  search: ThresholdSearch,
  { outcome, stretches, jump, undecided, points }: Facts,
  metric: Metric,
  answer?: Probe,
  beyond?: Probe,
): string[] {
  const { find, searched, requirement } = search.question;
  const [scale, unit] = metric.unit === 'probability' ? [100, ' %'] : [1, ''];
  const bound = `at ${requirement.bound === 'min' ? 'least' : 'most'}`;
  const wanted = `"${metric.label}" ${bound} ${tidy(scale * requirement.limit)}${unit}`;
  const range = `from ${searched.from} to ${searched.to}`;
  const reading = ({ best }: Probe) =>
    best ? `${formatNumber(scale * best.metrics[requirement.metric], 5)}${unit}` : 'unknown';

  if (outcome === 'cancelled') return ['The search was interrupted before it had an answer.'];
  const sentences = [
    !answer
      ? `At no ${searched.label} ${range} does the best plan have ${wanted}.`
      : beyond
        ? `The ${find} ${searched.label} at which the best plan has ${wanted} is ${answer.value}.`
        : `The best plan still has ${wanted} at ${searched.label} ${answer.value}, where the range ends.`,
  ];
  if (answer?.best && beyond) {
    sentences.push(`There the plan is: ${answer.best.summary}.`);
    if (!beyond.best || beyond.status === 'infeasible') {
      sentences.push(`At ${beyond.value} there is no ${beyond.best ? 'feasible plan' : 'result'}.`);
    } else if (jump) {
      sentences.push(
        `At ${beyond.value} the best plan changes to ${beyond.best.summary}, and the figure jumps from ${reading(answer)} to ${reading(beyond)}.`,
      );
    }
  }
  const [first] = points;
  const start = find === 'largest' ? first : points[points.length - 1];
  if (answer && (stretches.length > 1 || !start.meets)) {
    const spans = stretches.map(([low, high]) =>
      low < high ? `from ${low} to ${high}` : `at ${low}`,
    );
    const lesser = find === 'largest' ? 'smaller' : 'larger';
    sentences.push(`Not every ${lesser} value will do: it holds only ${spans.join(' and ')}.`);
  }
  if (undecided) {
    sentences.push(
      `By the noise in this figure alone, the answer could lie anywhere from ${undecided.join(' to ')}.`,
    );
  }
  if (beyond && answer?.best?.intervals) {
    sentences.push(
      'Chance has a part in which plan a simulation finds best, so the answer is rough. See how it moves with the seed.',
    );
  }
  if (search.open().length > 0) {
    sentences.push(
      `The search stopped at its limit of ${MOST_POINTS} points. Narrow the range to be sure of the answer.`,
    );
  }
  return sentences;
}
