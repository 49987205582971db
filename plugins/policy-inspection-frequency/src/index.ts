import { definePlugin, definePolicy } from '@maintopt/core';
import { example } from './example';
import { modelOf } from './model';
import { assetOf, parameters } from './parameters';
import { checkPlan, plan } from './plan';
import { metrics } from './totals';

const inspectionFrequency = definePolicy({
  id: 'inspection-frequency',
  summary: 'Inspections at one interval, and a repair that takes longer the worse the wear found.',
  parameters,
  plan,
  checkPlan,
  metrics,
  example,
  prepare: (given, lifetimes) => modelOf(assetOf(given, lifetimes)),
});

export const inspectionFrequencyPlugin = definePlugin({
  id: 'inspection-frequency',
  policies: [inspectionFrequency],
});
