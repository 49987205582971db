export * from './contracts/lifetime';
export * from './contracts/local-optimizer';
export * from './run/steps';
