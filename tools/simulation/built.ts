import type * as Numerics from '@maintopt/numerics';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildProduct } from '../product';

/** The simulators are timed as users run them: ts-node's modules would slow their loops. */
const { library, cli } = buildProduct();

export const { createMaintopt, definePlugin, defineSolver, formatNumber } = library;
export const { createRandom } = createRequire(__filename)(
  join(dirname(cli), 'numerics.js'),
) as typeof Numerics;
