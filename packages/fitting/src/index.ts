export { fit, refit } from './fit';
export { DISTRIBUTIONS, type FitOptions } from './options';
export * from './records';
export { resample } from './resample';
export type * from './result';
