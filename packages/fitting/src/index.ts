export { fit, refit } from './fit';
export { DISTRIBUTIONS, type FitOptions } from './options';
export * from './records';
export { resample } from './resample';
export type * from './result';
export * from './simulate';
export { type EmpiricalSurvival, empiricalSurvival } from './empirical/survival';
export { logSurvivalOf } from './models/form';
export { type FitWording, fitWording } from './wording';
