import { resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** What users import, by its name in dist/. Each needs its line in package.json's `exports`. */
export const LIBRARIES: Readonly<Record<string, string>> = {
  index: 'packages/maintopt/src/index.ts',
  numerics: 'packages/numerics/src/index.ts',
  testing: 'packages/maintopt/src/testing.ts',
};

/** What is run rather than imported, and so has no types. */
export const SCRIPTS: Readonly<Record<string, string>> = {
  cli: 'apps/cli/src/main.ts',
  'job-thread': 'apps/cli/src/job-thread.ts',
  // Piscina starts its threads from the worker.js beside its own code, which lands in a chunk.
  'chunks/worker': 'node_modules/piscina/dist/worker.js',
};

/** The text of files, by their path in the output folder. */
export type Output = Map<string, string>;
