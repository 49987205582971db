import { definePlugin } from '@maintopt/core';
import { SlsqpSolver } from './slsqp-solver';
import { Slsqp } from './sqp/slsqp';

export { Slsqp };

export const slsqpPlugin = definePlugin({
  id: 'slsqp',
  localOptimizer: new Slsqp(),
  solvers: [new SlsqpSolver(new Slsqp())],
});
