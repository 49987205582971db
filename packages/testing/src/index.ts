export type { Check, ConformanceOptions } from './check';
export { checksOf } from './checks-of';
