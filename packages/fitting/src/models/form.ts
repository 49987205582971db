import type { LifetimeSpec } from '@maintopt/core';
import type { DelayTimePair } from '../result';
import { FAMILIES } from './families';
import { type Coordinate, type Curve, type Family, logQuantile, type Point } from './family';

export type Model = LifetimeSpec | DelayTimePair;

/** A function of the point that grows by s when the point moves by s times `along`. */
export interface Figure {
  readonly of: (point: Point) => number;
  readonly along: Point;
}

/** What is fitted: a lifetime, or a time to defect and a delay time. Their points are joined. */
export class Form {
  readonly families: readonly Family[];
  readonly coordinates: readonly Coordinate[];
  private readonly prefixes: readonly string[];

  constructor(
    readonly distribution: string,
    readonly delay?: string,
  ) {
    this.families = (delay ? [distribution, delay] : [distribution]).map((id) => FAMILIES[id]);
    this.prefixes = delay ? ['timeToDefect.', 'delayTime.'] : [''];
    this.coordinates = this.families.flatMap(({ coordinates }, part) =>
      coordinates.map((coordinate) => ({
        ...coordinate,
        paths: coordinate.paths.map((path) => this.prefixes[part] + path),
      })),
    );
  }

  /** The form of a fitted model, and the model's point in it. */
  static of(model: Model): { form: Form; point: Point } {
    const specs = 'type' in model ? [model] : [model.timeToDefect, model.delayTime];
    const form = new Form(specs[0].type, specs.at(1)?.type);
    return { form, point: specs.flatMap((spec, part) => form.families[part].point(spec)) };
  }

  /** The share of the point that belongs to each family. */
  split(point: Point): Point[] {
    const size = this.families[0].coordinates.length;
    return this.delay ? [point.slice(0, size), point.slice(size)] : [point];
  }

  curves(point: Point): Curve[] {
    return this.split(point).map((own, part) => this.families[part].curve(own));
  }

  model(point: Point): Model {
    const [first, second] = this.split(point).map((own, part) => this.families[part].spec(own));
    return this.delay ? { timeToDefect: first, delayTime: second } : first;
  }

  /** The value of a parameter, by its dotted path. */
  parameter(point: Point, path: string): number {
    const inside = (value: unknown, key: string) => (value as Record<string, unknown>)[key];
    return path.split('.').reduce(inside, this.model(point)) as number;
  }

  coordinate(index: number): Figure {
    return { of: (point) => point[index], along: this.coordinates.map((_, i) => +(i === index)) };
  }

  /** The logs of the times that a fit reports. */
  figures(): Record<string, Figure> {
    const figure = (part: number, of: (curve: Curve) => number): Figure => ({
      of: (point) => of(this.curves(point)[part]),
      along: this.families.flatMap(({ coordinates }, owner) =>
        coordinates.map(({ isTime }) => +(isTime && owner === part)),
      ),
    });
    const [first, second] = this.prefixes;
    return {
      [`${first}mean`]: figure(0, (curve) => curve.logMean()),
      [`${first}median`]: figure(0, (curve) => logQuantile(curve, 0.5)),
      [`${first}b10`]: figure(0, (curve) => logQuantile(curve, 0.1)),
      ...(this.delay && { [`${second}mean`]: figure(1, (curve) => curve.logMean()) }),
    };
  }
}

/** The log of survival by age, for a lifetime that a fit gave. */
export function logSurvivalOf(spec: LifetimeSpec): (age: number) => number {
  const family = FAMILIES[spec.type];
  const curve = family.curve(family.point(spec));
  return (age) => (age > 0 ? curve.logSurvival(age, Math.log(age)) : 0);
}
