import type { Axis, Study, StudyPoint, Value, Varied } from '@maintopt/analysis';
import { axisFor } from '@maintopt/charts';
import { titled } from '../scale';

/** The best objective; NaN, which charts leave out, if no plan is feasible. */
export const bestOf = ({ best, status }: StudyPoint): number =>
  best && status !== 'infeasible' ? best.objective : NaN;

export const objectiveOf = ({ metrics, objective }: Study) => metrics[objective.metric];

export const isNumeric = ({ values }: Axis): boolean =>
  values.every((value) => typeof value === 'number');

export const nameOf = (axes: readonly Axis[], values: Readonly<Record<string, Value>>): string =>
  axes.map(({ label, path }) => `${label} = ${values[path]}`).join(', ');

/** Values that span this factor are set on a logarithmic axis, unless they are evenly spaced. */
const WIDE = 100;

export function variedAxis({ label, unit }: Varied, { units }: Study, values: readonly number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, middle, high] = [
    sorted[0],
    sorted[(sorted.length - 1) >> 1],
    sorted[sorted.length - 1],
  ];
  const log = low > 0 && high >= WIDE * low && middle < high / 5;
  const name = titled(label, unit, units);
  return axisFor(log ? `${name}, logarithmic` : name, values, {
    log,
    whole: values.every(Number.isInteger),
  });
}

/** Items by the values that some axes take in them, in order of first appearance. */
export function groupsOf<T extends Pick<StudyPoint, 'values'>>(
  items: readonly T[],
  axes: readonly Axis[],
) {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const name = nameOf(axes, item.values);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(item);
  }
  return [...groups].map(([name, members]) => ({ name, members }));
}
