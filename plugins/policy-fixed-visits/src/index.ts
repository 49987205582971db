import { definePlugin, definePolicy } from '@maintopt/core';
import { metrics } from './cycle';
import { example } from './example';
import { FixedVisitsModel } from './model';
import { parameters } from './parameters';
import { checkPlan, plan } from './plan';
import { visitSearch } from './search/visit-search';
import { variants } from './variants';

const fixedVisits = definePolicy({
  id: 'fixed-visits',
  summary: 'Work only at regular visits: inspect at the first few, and replace at a set one.',
  parameters,
  plan,
  checkPlan,
  metrics,
  example,
  variants,
  prepare: (given, lifetimes) =>
    new FixedVisitsModel({
      ...given,
      timeToDefect: lifetimes.create(given.timeToDefect),
      delayTime: lifetimes.create(given.delayTime),
    }),
});

export const fixedVisitsPlugin = definePlugin({
  id: 'fixed-visits',
  policies: [fixedVisits],
  solvers: [visitSearch],
});
