import type { Random } from '@maintopt/numerics';
import { Chart, type Coordinate } from './chart';
import { type Dimension, dimensionsOf, floorOf, type Ordered } from './dimension';
import { copyPoint, samePoint } from './point';
import { repair } from './repair';
import type { Point, Range, Sequence, SpaceDefinition, Variable } from './variables';
import { offsetAt, shareAt } from './warp';

/** The chance that a random point has a variable at "never". */
const NEVER_SHARE = 0.15;
/** The typical length of a random sequence. */
const LENGTH_SCALE = 6;

/** A policy's variables as a solver works with them. */
export class DecisionSpace {
  readonly variables: readonly (Variable & { readonly name: string })[];
  private readonly dimensions: readonly Dimension[];

  constructor(definition: SpaceDefinition) {
    this.variables = this.dimensions = dimensionsOf(definition);
  }

  /** The number of ways to settle all that is discrete, orders aside. */
  get combinations(): number {
    return this.variables.reduce((product, variable) => product * alternatives(variable), 1);
  }

  /** A random point, more likely among typical values. */
  sample(random: Random): Point {
    const point: Point = {};
    for (const dimension of this.dimensions) {
      point[dimension.name] =
        dimension.kind === 'choice'
          ? random.integer(dimension.count)
          : sampleOrdered(dimension, point, random);
    }
    return this.repair(point);
  }

  /** Projects a point onto the space, in place: rounds, sorts, clamps and restores the orders. */
  repair(point: Point): Point {
    repair(this.dimensions, point);
    return point;
  }

  contains(point: Point): boolean {
    return samePoint(point, this.repair(copyPoint(point)));
  }

  /** Where a value lies in a variable's range, from 0 to 1, with typical values spread out. */
  shareOf({ min, max, scale }: Range, value: number): number {
    return shareAt(Math.min(value, max) - min, max - min, scale);
  }

  /** The inverse of `shareOf`. A share beyond 0 or 1 gives the bound; `repair` does the rounding. */
  valueAt({ min, max, scale }: Range, share: number): number {
    return share >= 1 ? max : min + offsetAt(Math.max(0, share), max - min, scale);
  }

  /** The reals of a point, or the `free` ones among them, as a unit box. */
  chart(point: Point, free?: readonly Coordinate[]): Chart {
    return new Chart(this.dimensions, point, free);
  }

  /** Every real of a point that can move. */
  coordinates(point: Point): Coordinate[] {
    return this.variables.flatMap((variable): Coordinate[] => {
      const { name } = variable;
      if (variable.kind === 'real') return point[name] === Infinity ? [] : [{ name }];
      if (variable.kind !== 'sequence') return [];
      const times = (point[name] as Sequence).times.map((_, index) => ({ name, index }));
      return variable.periodic ? times.slice(-1) : times;
    });
  }

  /**
   * How much a point asks to be done. The whole part counts its actions; the fraction grows with
   * the number of variables that could be "never" and are not.
   */
  complexity(point: Point): number {
    let actions = 0;
    let done = 0;
    for (const dimension of this.dimensions) {
      const value = point[dimension.name];
      if (typeof value !== 'number') actions += value.times.length;
      else if (value === Infinity) continue;
      else if (dimension.kind === 'integer' && dimension.counts) actions += value;
      else if ('never' in dimension && dimension.never) done++;
    }
    return actions + done / (done + 1);
  }
}

function alternatives(variable: Variable): number {
  if (variable.kind === 'choice') return variable.count;
  if (variable.kind === 'sequence') {
    const { choices, maxLength } = variable;
    return choices === 1 ? maxLength + 1 : (choices ** (maxLength + 1) - 1) / (choices - 1);
  }
  const finite = variable.kind === 'integer' ? variable.max - variable.min + 1 : 1;
  return finite + (variable.never ? 1 : 0);
}

function sampleOrdered(dimension: Ordered, point: Point, random: Random): number | Sequence {
  const floor = floorOf(dimension, point);
  const within = (width: number) =>
    floor + offsetAt(random.uniform(), Math.max(0, width), dimension.scale);
  if (dimension.kind === 'sequence') {
    const length = Math.floor(offsetAt(random.uniform(), dimension.maxLength + 1, LENGTH_SCALE));
    const last = within(dimension.max - floor);
    const time = (index: number) => floor + (last - floor) * (index === 0 ? 1 : random.uniform());
    return {
      times: Array.from({ length }, (_, index) => time(index)),
      choices: Array.from({ length }, () => random.integer(dimension.choices)),
    };
  }
  if (dimension.never && random.uniform() < NEVER_SHARE) return Infinity;
  const width = dimension.max - floor;
  return dimension.kind === 'real' ? within(width) : Math.floor(within(width + 1));
}
