// Plans, savings and figures in words, as plain data. It runs in a browser too.
export { type ComparisonWording, comparisonWording, isFeasible } from './comparison';
export { constraintSentences } from './constraints';
export * from './figures';
export { wholeOf } from './metrics';
export { planTable } from './plan';
export { type ResultWording, resultWording } from './result';
export type { TextTable } from './table';
