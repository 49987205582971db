import type { LifetimeFamily } from '@maintopt/core';
import { exponential } from './exponential';
import { fixed } from './fixed';
import { gamma } from './gamma';
import { gompertz } from './gompertz';
import { loglogistic } from './loglogistic';
import { lognormal } from './lognormal';
import { mixture } from './mixture';
import { weibull } from './weibull';

/** The built-in lifetimes, in the order in which users see them. */
export const families: readonly LifetimeFamily[] = [
  weibull,
  exponential,
  gamma,
  lognormal,
  loglogistic,
  gompertz,
  fixed,
  mixture,
];
