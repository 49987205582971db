import { createMaintopt, type LifetimeModel, type LifetimeSpec } from 'maintopt';

const app = createMaintopt();

/** The model that a problem file would get: a witness that shares no likelihood with the fits. */
export const lifetime = (spec: LifetimeSpec): LifetimeModel => app.lifetime(spec);

export const weibull = (scale: number, shape: number): LifetimeSpec => ({
  type: 'weibull',
  scale,
  shape,
});

export const twoWeibulls = (
  weight: number,
  weak: LifetimeSpec,
  strong: LifetimeSpec,
): LifetimeSpec => ({
  type: 'mixture',
  components: [
    { weight, ...weak },
    { weight: 1 - weight, ...strong },
  ],
});

export const WEAK_AND_STRONG = twoWeibulls(0.13, weibull(3, 2.5), weibull(18, 5));

/** One of each family, with a median near 10. */
export const EXAMPLES: readonly LifetimeSpec[] = [
  weibull(12, 2.5),
  { type: 'exponential', rate: 0.07 },
  { type: 'gamma', scale: 3.5, shape: 3 },
  { type: 'lognormal', mu: 2.3, sigma: 0.6 },
  { type: 'loglogistic', scale: 10, shape: 3.5 },
  { type: 'gompertz', scale: 3, shape: 0.025 },
];
