import type { Path } from '@maintopt/core';
import { refuseRequest } from './design';
import type { Axis, StudyPoint, Value } from './study';
import type { Subject } from './subject';

export interface Varying {
  readonly path: string;
  readonly values: readonly Value[];
}

export const sizeOf = (axes: readonly Varying[]): number =>
  axes.reduce((size, { values }) => size * values.length, 1);

/** Every combination, with the last axis running fastest. */
export function gridOf(axes: readonly Varying[]): StudyPoint['values'][] {
  return axes.reduce<StudyPoint['values'][]>(
    (grid, { path, values }) =>
      grid.flatMap((point) => values.map((value) => ({ ...point, [path]: value }))),
    [{}],
  );
}

export function axisOf(subject: Subject, { path, values }: Varying): Axis {
  const [, limits] = /^constraints\.(.+)\.(?:min|max)$/.exec(path) ?? [];
  const varied = subject.varied(path);
  if (!limits) return { ...varied, values };
  return { ...varied, unit: subject.checked.metrics[limits].unit, values, limits };
}

/**
 * Refuses a value that is valid in no combination, since that is a mistake. Values that only clash
 * with each other make invalid points. `placeOf` gives an axis's path in the request.
 */
export function checkAxes(
  subject: Subject,
  axes: readonly Varying[],
  placeOf: (index: number) => Path,
): void {
  axes.forEach(({ path }, index) => {
    const within = (a: string, b: string) => `${a}.`.startsWith(`${b}.`);
    const twin = axes
      .slice(0, index)
      .find((one) => within(one.path, path) || within(path, one.path));
    if (twin) refuseRequest(placeOf(index), `${twin.path} is varied already. Name it once.`);
  });

  const valid = axes.map(() => new Set<Value>());
  const faults = axes.map(() => new Map<Value, string>());
  for (const point of gridOf(axes)) {
    const values = axes.map(({ path }) => point[path]);
    if (values.every((value, index) => valid[index].has(value))) continue;
    const fault = subject.faultWith(point);
    values.forEach((value, index) => {
      if (fault) faults[index].set(value, fault);
      else valid[index].add(value);
    });
  }
  const mistakes = axes.flatMap(({ path, values }, index) =>
    values.filter((value) => !valid[index].has(value)).map((value) => ({ path, value, index })),
  );
  if (mistakes.length === 0) return;
  // One wrong axis spoils every point. It is the one that is wrong on its own too.
  for (const { path, value, index } of mistakes) {
    const fault = subject.faultWith({ [path]: value });
    if (fault) refuseRequest(placeOf(index), fault);
  }
  const [{ value, index }] = mistakes;
  refuseRequest(placeOf(index), `${faults[index].get(value)}`);
}
