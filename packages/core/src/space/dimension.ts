import type { Point, Sequence, SpaceDefinition, Variable } from './variables';

/** A variable with its name and its place in the ordering. */
export type Dimension = Variable & {
  readonly name: string;
  /** The variables that may not exceed it. */
  readonly below: Ordered[];
  /** The variables that may not fall short of it. */
  readonly above: Ordered[];
  /** The least distance between a sequence's times, and from its last to what follows. */
  readonly gap: number;
};

export type Ordered = Exclude<Dimension, { kind: 'choice' }>;

/** Times closer than this share of their scale are one time to any planner. */
const GAP = 1e-7;

export function dimensionsOf({ variables, order = [] }: SpaceDefinition): Dimension[] {
  const dimensions = Object.entries(variables).map(([name, variable]): Dimension => {
    checkVariable(name, variable);
    const gap = variable.kind === 'sequence' ? GAP * (variable.scale ?? variable.max) : 0;
    return { ...variable, name, below: [], above: [], gap };
  });
  for (const chain of order) link(chain, dimensions);
  return dimensions;
}

function checkVariable(name: string, variable: Variable): void {
  const sound =
    variable.kind === 'choice'
      ? Number.isInteger(variable.count) && variable.count > 0
      : Number.isFinite(variable.max - variable.min) &&
        variable.min <= variable.max &&
        (variable.scale ?? 1) > 0;
  if (!sound) throw new RangeError(`The variable ${name} needs a finite range that is not empty.`);
}

function link(chain: readonly string[], dimensions: readonly Dimension[]): void {
  const earlier: Ordered[] = [];
  let previous = -1;
  for (const name of chain) {
    const index = dimensions.findIndex((dimension) => dimension.name === name);
    const dimension = dimensions[index];
    if (index <= previous || dimension.kind === 'choice') {
      throw new RangeError(
        `The order ${chain.join(' <= ')} must name numbers or sequences, as they are declared.`,
      );
    }
    for (const lower of earlier) {
      lower.above.push(dimension);
      dimension.below.push(lower);
    }
    earlier.push(dimension);
    previous = index;
  }
}

/** The least value that the variables after this one may take; -Infinity if it does not bind. */
export function floorAfter(dimension: Ordered, point: Point): number {
  const value = point[dimension.name];
  if (typeof value === 'number') return value === Infinity ? -Infinity : value;
  return value.times.length > 0 ? value.times[value.times.length - 1] + dimension.gap : -Infinity;
}

/** The least value that a variable may take, given those before it. */
export function floorOf(dimension: Ordered, point: Point): number {
  let floor = dimension.min + dimension.gap;
  for (const lower of dimension.below) floor = Math.max(floor, floorAfter(lower, point));
  return floor;
}

/** A variable's value, or a sequence's first time; Infinity if it does not bind. */
export function firstValue(value: number | Sequence): number {
  return typeof value === 'number' ? value : (value.times[0] ?? Infinity);
}

/** Makes the times the multiples of the first, with the last at `last`. */
export function spaceEvenly(times: number[], last: number): void {
  const count = times.length;
  for (let index = 0; index < count; index++) times[index] = last * ((index + 1) / count);
}
