import { type Dimension, floorOf, type Ordered, spaceEvenly } from './dimension';
import type { Point, Sequence } from './variables';

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

/** Moves a point into the space, in place. Where an order is broken, the later variable gives way. */
export function repair(dimensions: readonly Dimension[], point: Point): void {
  for (const dimension of dimensions) {
    const value = point[dimension.name];
    if (dimension.kind === 'choice') {
      point[dimension.name] = clamp(Math.round(value as number), 0, dimension.count - 1);
    } else if (dimension.kind === 'sequence') {
      repairSequence(dimension, value as Sequence, point);
    } else if (value !== Infinity || !dimension.never) {
      const floor = floorOf(dimension, point);
      const ceiling = ceilingOf(dimension, point);
      point[dimension.name] =
        dimension.kind === 'real'
          ? clamp(value as number, floor, ceiling)
          : clamp(Math.round(value as number), Math.ceil(floor), Math.floor(ceiling));
    }
  }
}

/** The greatest value that leaves room for the variables after it. */
function ceilingOf(dimension: Ordered, point: Point): number {
  let ceiling = dimension.max;
  for (const upper of dimension.above) {
    const value = point[upper.name];
    if (value === Infinity && upper.kind !== 'sequence' && upper.never) continue;
    const room = typeof value === 'number' ? 0 : Math.max(0, value.times.length - 1) * upper.gap;
    ceiling = Math.min(ceiling, ceilingOf(upper, point) - room - dimension.gap);
  }
  return ceiling;
}

function repairSequence(
  dimension: Extract<Dimension, { kind: 'sequence' }>,
  { times, choices }: Sequence,
  point: Point,
): void {
  sortTogether(times, choices);
  const count = Math.min(times.length, dimension.maxLength);
  times.length = choices.length = count;
  const ceiling = ceilingOf(dimension, point);
  let floor = floorOf(dimension, point);
  if (dimension.periodic) spaceEvenly(times, clamp(times[count - 1], floor * count, ceiling));
  for (let index = 0; index < count; index++) {
    choices[index] = clamp(Math.round(choices[index]), 0, dimension.choices - 1);
    times[index] = clamp(times[index], floor, ceiling - (count - 1 - index) * dimension.gap);
    floor = times[index] + dimension.gap;
  }
}

/** Insertion sort: the times are nearly always in order already. */
function sortTogether(times: number[], choices: number[]): void {
  for (let next = 1; next < times.length; next++) {
    for (let at = next; at > 0 && times[at] < times[at - 1]; at--) {
      [times[at], times[at - 1]] = [times[at - 1], times[at]];
      [choices[at], choices[at - 1]] = [choices[at - 1], choices[at]];
    }
  }
}
