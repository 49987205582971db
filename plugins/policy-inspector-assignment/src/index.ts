import { definePlugin, definePolicy, LOCAL_OPTIMIZER, provide } from '@maintopt/core';
import { metrics } from './cycle';
import { createDynamicProgramming } from './dynamic-programming/solver';
import { example } from './example';
import { InspectorModel } from './model';
import { parameters } from './parameters';
import { checkPlan, plan } from './plan';
import { variants } from './variants';

const inspectorAssignment = definePolicy({
  id: 'inspector-assignment',
  summary: 'Inspections at any ages, each by a chosen team, and replacement at a set age.',
  parameters,
  plan,
  checkPlan,
  metrics,
  example,
  variants,
  prepare: (given, lifetimes) =>
    new InspectorModel({
      ...given,
      timeToDefect: lifetimes.create(given.timeToDefect),
      delayTime: lifetimes.create(given.delayTime),
    }),
});

export const inspectorAssignmentPlugin = definePlugin({
  id: 'inspector-assignment',
  policies: [inspectorAssignment],
  solvers: [provide([LOCAL_OPTIMIZER], createDynamicProgramming)],
});
