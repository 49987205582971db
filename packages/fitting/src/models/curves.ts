import {
  gammaLogKernel,
  logGamma,
  normalHazard,
  normalSurvival,
  scaledExponentialIntegral,
  scaledLowerGamma,
  scaledUpperGamma,
} from '@maintopt/numerics';
import { type Curve, logSum } from './family';

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

export function exponentialCurve(logMean: number): Curve {
  const rate = Math.exp(-logMean);
  return {
    logDensity: (age) => -logMean - rate * age,
    logSurvival: (age) => -rate * age,
    logMean: () => logMean,
  };
}

export function weibullCurve(logScale: number, logShape: number): Curve {
  const shape = Math.exp(logShape);
  return {
    logDensity(_, logAge) {
      const z = shape * (logAge - logScale);
      return logShape - logAge + z - Math.exp(z);
    },
    logSurvival: (_, logAge) => -Math.exp(shape * (logAge - logScale)),
    logMean: () => logScale + logGamma(1 + 1 / shape),
  };
}

export function gammaCurve(logScale: number, logShape: number): Curve {
  const shape = Math.exp(logShape);
  const rate = Math.exp(-logScale);
  const logKernel = gammaLogKernel(shape);
  return {
    logDensity: (age, logAge) => logKernel(age * rate) - logAge,
    logSurvival(age) {
      const x = age * rate;
      if (x === Infinity) return -Infinity;
      const kernel = logKernel(x);
      return x < shape + 1
        ? Math.log1p(-Math.min(1, Math.exp(kernel) * scaledLowerGamma(shape, x)))
        : kernel + Math.log(scaledUpperGamma(shape, x));
    },
    logMean: () => logScale + logShape,
  };
}

export function lognormalCurve(mu: number, logSigma: number): Curve {
  const sigma = Math.exp(logSigma);
  const logNormal = (z: number) => (-z * z) / 2 - LOG_ROOT_TWO_PI;
  return {
    logDensity: (_, logAge) => logNormal((logAge - mu) / sigma) - logSigma - logAge,
    logSurvival(_, logAge) {
      const z = (logAge - mu) / sigma;
      return z < 1 ? Math.log1p(-normalSurvival(-z)) : logNormal(z) - Math.log(normalHazard(z));
    },
    logMean: () => mu + (sigma * sigma) / 2,
  };
}

export function loglogisticCurve(logScale: number, logShape: number): Curve {
  const shape = Math.exp(logShape);
  const angle = Math.PI / shape;
  return {
    logDensity(_, logAge) {
      const z = shape * (logAge - logScale);
      return logShape - logAge + z - 2 * logSum(0, z);
    },
    logSurvival: (_, logAge) => -logSum(0, shape * (logAge - logScale)),
    logMean: () => (shape > 1 ? logScale + Math.log(angle / Math.sin(angle)) : Infinity),
  };
}

export function gompertzCurve(logScale: number, logShape: number): Curve {
  const shape = Math.exp(logShape);
  const rate = Math.exp(-logScale);
  return {
    logDensity: (age) => logShape - logScale + age * rate - shape * Math.expm1(age * rate),
    logSurvival: (age) => -shape * Math.expm1(age * rate),
    logMean: () => logScale + Math.log(scaledExponentialIntegral(shape)),
  };
}

/** `logOdds` is that of the first. */
export function mixtureCurve(first: Curve, second: Curve, logOdds: number): Curve {
  const [logFirst, logSecond] = [-logSum(0, -logOdds), -logSum(0, logOdds)];
  const [firstWeight, secondWeight] = [Math.exp(logFirst), Math.exp(logSecond)];
  return {
    logDensity: (age, logAge) =>
      logSum(logFirst + first.logDensity(age, logAge), logSecond + second.logDensity(age, logAge)),
    logSurvival(age, logAge) {
      const a = first.logSurvival(age, logAge);
      const b = second.logSurvival(age, logAge);
      return a > -1 && b > -1
        ? Math.log1p(firstWeight * Math.expm1(a) + secondWeight * Math.expm1(b))
        : logSum(logFirst + a, logSecond + b);
    },
    logMean: () => logSum(logFirst + first.logMean(), logSecond + second.logMean()),
  };
}
