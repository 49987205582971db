import type { Problem, SolveOptions } from '@maintopt/core';
import { assignAll } from '@maintopt/files';

/** What all the assets of a fleet share, as plain data. */
export interface Study {
  readonly problem: Problem;
  readonly options: Omit<SolveOptions, 'signal'>;
  /** The PATHs that the table has columns for. One that holds another comes before it. */
  readonly paths: readonly (readonly string[])[];
}

/** The index of a path, and an asset's own value there. */
export type Change = readonly [path: number, value: unknown];

/** An asset's changes as JSON. It is the same for identical assets, and cheap to send to a thread. */
export type AssetKey = string;

export const keyOf = (changes: readonly Change[]): AssetKey => JSON.stringify(changes);

/** An asset's own problem. It shares with the study's whatever it does not change. */
export function problemOf({ problem, paths }: Study, key: AssetKey): Problem {
  const changes = JSON.parse(key) as Change[];
  const assignments = changes.map(([index, value]) => ({ place: '', path: paths[index], value }));
  return assignAll(problem, assignments) as Problem;
}
