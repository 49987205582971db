import { formatNumber, type LifetimeSpec } from '@maintopt/core';
import {
  exponentialCurve,
  gammaCurve,
  gompertzCurve,
  loglogisticCurve,
  lognormalCurve,
  mixtureCurve,
  weibullCurve,
} from './curves';
import type { Coordinate, Curve, Family } from './family';

// The limits are those of problem files.
const time = (path: string): Coordinate => ({ paths: [path], limits: [-69, 69], isTime: true });
const between = (path: string, least: number, most: number): Coordinate => ({
  paths: [path],
  limits: [Math.log(least), Math.log(most)],
  isTime: false,
});
const logOf = (value: unknown) => Math.log(value as number);

/** The log of a Weibull's median over its scale, times its shape. */
const MEDIAN = Math.log(Math.LN2);

function scaleAndShape(
  type: string,
  curve: (logScale: number, logShape: number) => Curve,
  [least, most]: readonly [number, number],
  like: Family['like'],
): Family {
  return {
    coordinates: [time('scale'), between('shape', least, most)],
    curve: (point) => curve(point[0], point[1]),
    spec: (point) => ({ type, scale: Math.exp(point[0]), shape: Math.exp(point[1]) }),
    point: ({ scale, shape }) => [logOf(scale), logOf(shape)],
    like,
  };
}

const weibull = scaleAndShape('weibull', weibullCurve, [0.02, 1e4], (logScale, shape) => [
  logScale,
  Math.log(shape),
]);

const exponential: Family = {
  coordinates: [time('rate')],
  curve: ([logMean]) => exponentialCurve(logMean),
  spec: ([logMean]) => ({ type: 'exponential', rate: Math.exp(-logMean) }),
  point: ({ rate }) => [-logOf(rate)],
  like: (logScale) => [logScale],
};

const gamma = scaleAndShape('gamma', gammaCurve, [0.01, 1e6], (logScale, shape) => {
  const logStages = Math.log(shape) * (shape > 1 ? 1.8 : 1);
  return [logScale - logStages, logStages];
});

const lognormal: Family = {
  coordinates: [time('mu'), between('sigma', 1e-4, 10)],
  curve: ([mu, logSigma]) => lognormalCurve(mu, logSigma),
  spec: ([mu, logSigma]) => ({ type: 'lognormal', mu, sigma: Math.exp(logSigma) }),
  point: ({ mu, sigma }) => [mu as number, logOf(sigma)],
  like: (logScale, shape) => [logScale + MEDIAN / shape, Math.log(1.3 / shape)],
};

const loglogistic: Family = {
  ...scaleAndShape('loglogistic', loglogisticCurve, [0.02, 1e4], (logScale, shape) => [
    logScale + MEDIAN / shape,
    Math.log(1.3 * shape),
  ]),
  refusal: ([, logShape]) =>
    logShape > 0
      ? undefined
      : `The best shape is ${formatNumber(Math.exp(logShape), 3)}. At 1 or less the mean is infinite, and no policy takes that.`,
};

const gompertz: Family = {
  ...scaleAndShape('gompertz', gompertzCurve, [1e-30, 1e30], (logScale, shape) => [
    logScale - Math.log(shape),
    -Math.log(Math.expm1(shape)),
  ]),
  plateau: ([, logShape]) =>
    logShape > 5
      ? 'The records show no hazard that rises with age, so the fit tends to the exponential.'
      : undefined,
};

/** Its point is the first Weibull's, the second's, and the log-odds of the first. */
const mixture: Family = {
  coordinates: [
    ...[0, 1].flatMap((index) =>
      weibull.coordinates.map((coordinate) => ({
        ...coordinate,
        paths: [`components.${index}.${coordinate.paths[0]}`],
      })),
    ),
    { paths: ['components.0.weight', 'components.1.weight'], limits: [-20, 20], isTime: false },
  ],
  curve: (point) => mixtureCurve(weibull.curve(point), weibull.curve(point.slice(2)), point[4]),
  spec: (point) => ({
    type: 'mixture',
    components: [
      { weight: 1 / (1 + Math.exp(-point[4])), ...weibull.spec(point) },
      { weight: 1 / (1 + Math.exp(point[4])), ...weibull.spec(point.slice(2)) },
    ],
  }),
  point({ components }) {
    const [first, second] = components as LifetimeSpec[];
    const logOdds = logOf(first.weight) - logOf(second.weight);
    return [...weibull.point(first), ...weibull.point(second), logOdds];
  },
  like: (logScale, shape) => [
    ...weibull.like(logScale, 2 * shape),
    ...weibull.like(logScale, shape / 2),
    0,
  ],
};

export const FAMILIES: Readonly<Record<string, Family>> = {
  weibull,
  exponential,
  gamma,
  lognormal,
  loglogistic,
  gompertz,
  mixture,
};
