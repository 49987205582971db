import { InputError, type Path } from '@maintopt/core';
import type { PointSolver } from './point-solver';
import type { Study } from './study';

/** A study that has been checked, and is ready to run. */
export interface Design {
  /** How many points it solves; for a threshold search, an estimate. */
  readonly points: number;
  run(solver: PointSolver): Promise<Study>;
}

export function refuseRequest(path: Path, message: string): never {
  throw new InputError([{ path: ['study', ...path], message }], 'options');
}

export function limitPoints(points: number, most: number, path: Path, fix: string): void {
  if (points <= most) return;
  refuseRequest(path, `This can take ${points} points, and the limit is ${most}. ${fix}`);
}
