import { definePlugin, FITTING_SOLVERS, provide } from '@maintopt/core';
import { createAuto } from './auto';

export const autoPlugin = definePlugin({
  id: 'auto',
  solvers: [provide([FITTING_SOLVERS], createAuto)],
});
