import { definePlugin, definePolicy } from '@maintopt/core';
import { example } from './example';
import { prepare } from './model';
import { parameters, STRATEGIES } from './parameters';
import { checkPlan, plan } from './plan';
import { metrics } from './totals';

const multiComponent = definePolicy({
  id: 'multi-component',
  summary: 'A series-parallel system of degrading parts, some monitored and some inspected.',
  parameters,
  plan,
  checkPlan,
  metrics,
  example,
  variants: (given) =>
    STRATEGIES.map((strategy) => ({ name: strategy, parameters: { ...given, strategy } })),
  prepare,
});

export const multiComponentPlugin = definePlugin({
  id: 'multi-component',
  policies: [multiComponent],
});
