import type { Plugin } from '@maintopt/core';
import { exactPlugin } from '@maintopt/evaluator-exact';
import { simulationPlugin } from '@maintopt/evaluator-simulation';
import { lifetimesPlugin } from '@maintopt/lifetimes';
import { ageReplacementPlugin } from '@maintopt/policy-age-replacement';
import { fixedVisitsPlugin } from '@maintopt/policy-fixed-visits';
import { inspectionFrequencyPlugin } from '@maintopt/policy-inspection-frequency';
import { inspectorAssignmentPlugin } from '@maintopt/policy-inspector-assignment';
import { opportunisticPlugin } from '@maintopt/policy-opportunistic';
import { multiComponentPlugin } from '@maintopt/policy-multi-component';
import { asaPlugin } from '@maintopt/solver-asa';
import { autoPlugin } from '@maintopt/solver-auto';
import { enumerationPlugin } from '@maintopt/solver-enumeration';
import { gaPlugin } from '@maintopt/solver-ga';
import { randomSearchPlugin } from '@maintopt/solver-random-search';
import { slsqpPlugin } from '@maintopt/solver-slsqp';

/** In the order in which they are listed. The first evaluator that fits a problem is its default. */
export const builtInPlugins: readonly Plugin[] = [
  lifetimesPlugin,
  exactPlugin,
  simulationPlugin,
  inspectorAssignmentPlugin,
  fixedVisitsPlugin,
  ageReplacementPlugin,
  opportunisticPlugin,
  multiComponentPlugin,
  inspectionFrequencyPlugin,
  autoPlugin,
  asaPlugin,
  gaPlugin,
  enumerationPlugin,
  slsqpPlugin,
  randomSearchPlugin,
];
