export { createRandom, type Random } from './random';
export type { Defects } from './delay-time/defects';
export { DelayTimeModel } from './delay-time/delay-time-model';
export type { Distribution } from './delay-time/distribution';
export { ExponentialDelayTable, type Reading } from './delay-time/exponential-delay-table';
export { findRoot } from './find-root';
export { integrate, type IntegrateOptions } from './integrate';
