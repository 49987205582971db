import { definePlugin, definePolicy } from '@maintopt/core';
import { metrics } from './cycle';
import { example } from './example';
import { modelOf } from './model';
import { parameters, VARIANTS } from './parameters';
import { checkPlan, plan } from './plan';

const opportunistic = definePolicy({
  id: 'opportunistic',
  summary: 'Periodic inspections, then replacement at a random opportunity or at a set age.',
  parameters,
  plan,
  checkPlan,
  metrics,
  example,
  variants: (given) => VARIANTS.map((name) => ({ name, parameters: { ...given, variant: name } })),
  prepare: (given, lifetimes) =>
    modelOf({
      ...given,
      timeToDefect: lifetimes.create(given.timeToDefect),
      delayTime: lifetimes.create(given.delayTime),
    }),
});

export const opportunisticPlugin = definePlugin({ id: 'opportunistic', policies: [opportunistic] });
