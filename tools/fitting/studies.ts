import {
  type Estimate,
  fit,
  simulateFailures,
  simulateInspections,
  type Watch,
} from '@maintopt/fitting';
import { createRandom } from '@maintopt/numerics';
import { InputError, type LifetimeSpec } from 'maintopt';
import { median } from '../statistics';
import { EXAMPLES, lifetime, twoWeibulls, WEAK_AND_STRONG, weibull } from './lifetimes';

/** Records to simulate again and again. With a `delay`, they are inspection records. */
export interface Study extends Watch {
  readonly name: string;
  readonly truth: LifetimeSpec;
  readonly delay?: LifetimeSpec;
  readonly falseNegative?: number;
}

const WEAR = weibull(10, 3);
const DELAY = { type: 'exponential', rate: 0.5 };
const INSPECTED = { truth: WEAR, delay: DELAY, gap: 2, span: 20 };

export const STUDIES: readonly Study[] = [
  { name: 'weibull, 5 failures', truth: WEAR, units: 5 },
  { name: 'weibull, 97 % censored', truth: WEAR, units: 300, span: 4 },
  { name: 'weibull, late entry', truth: WEAR, units: 40, span: 6, latestEntry: 10 },
  { name: 'weibull, intervals', truth: weibull(10, 0.7), units: 40, span: 40, gap: 5 },
  { name: 'weibull, 3,000 units', truth: WEAR, units: 3000, span: 15, gap: 2 },
  ...EXAMPLES.map((truth) => ({ name: `${truth.type}, 20 units`, truth, units: 20, span: 20 })),
  { name: 'mixture, 150 units', truth: WEAK_AND_STRONG, units: 150, span: 30 },
  {
    name: 'mixture, overlapping',
    truth: twoWeibulls(0.3, weibull(5, 1.2), weibull(12, 5)),
    units: 400,
  },
  { name: 'delay time, 30 units', ...INSPECTED, units: 30 },
  { name: 'delay time, 400 units', ...INSPECTED, units: 400 },
  { name: 'delay time, 25 % missed', ...INSPECTED, units: 80, falseNegative: 0.25 },
  { name: 'delay time, weibull delay', ...INSPECTED, delay: weibull(2.5, 2), units: 150, gap: 3 },
  { name: 'delay time, mixture', ...INSPECTED, truth: WEAK_AND_STRONG, units: 200, span: 30 },
];

export interface Coverage {
  /** The share of the samples that had a fit. */
  readonly fitted: number;
  /** For each parameter and figure: the share of intervals that hold the truth, and the median estimate over it. */
  readonly figures: Record<string, { readonly covered: number; readonly ratio: number }>;
}

export function coverage(study: Study, samples: number): Coverage {
  const { truth, delay, falseNegative, gap = Infinity } = study;
  const life = lifetime(truth);
  const known = (spec: LifetimeSpec) => {
    const model = lifetime(spec);
    return { ...spec, mean: model.mean, median: model.quantile(0.5), b10: model.quantile(0.1) };
  };
  const truths = delay ? { timeToDefect: known(truth), delayTime: known(delay) } : known(truth);

  const fits: Record<string, Estimate>[] = [];
  for (let sample = 0; sample < samples; sample++) {
    const random = createRandom(sample);
    const records = delay
      ? simulateInspections([life, lifetime(delay)], { ...study, gap }, random)
      : simulateFailures(life, study, random);
    try {
      const [best] = fit(records, {
        distribution: truth.type,
        delay: delay?.type,
        falseNegative,
      }).fits;
      fits.push({ ...best.parameters, ...best.figures });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const figures = Object.keys(fits[0]).map((path) => {
    const inside = (part: unknown, key: string) => (part as Record<string, unknown>)[key];
    const value = path.split('.').reduce(inside, truths) as number;
    const all = fits.map((estimates) => estimates[path]);
    const hits = all.filter(
      ({ lower, upper }) => (lower ?? value) <= value && value <= (upper ?? value),
    );
    const ratio = median(all.map((estimate) => estimate.value)) / value;
    return [path, { covered: hits.length / all.length, ratio }] as const;
  });
  return { fitted: fits.length / samples, figures: Object.fromEntries(figures) };
}
