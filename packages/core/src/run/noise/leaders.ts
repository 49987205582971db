import { type Candidate, isBetter, type Score } from '../../contracts/solver';
import type { DecisionSpace } from '../../space/decision-space';
import { copyPoint } from '../../space/point';
import type { Point, Sequence } from '../../space/variables';

const PLACES = 12;
/** Reals that differ by less than this share of their size make the same plan to a planner. */
const ALIKE = 0.05;

/** The best points of a search that really differ from one another, best first. */
export class Leaders {
  list: readonly Candidate[] = [];

  constructor(private readonly space: DecisionSpace) {}

  consider(point: Point, score: Score): void {
    const { list, space } = this;
    if (list.length === PLACES && isBetter(list[PLACES - 1], score)) return;
    // Equal scores come from equal histories: the plans differ only in what never happens.
    const tied = (other: Score) => !isBetter(other, score) && !isBetter(score, other);
    const twins = list.filter((other) => tied(other) || areAlike(space, point, other.point));
    const beats = (other: Candidate) =>
      tied(other)
        ? space.complexity(point) < space.complexity(other.point)
        : isBetter(score, other);
    if (!twins.every(beats)) return;
    const others = list.filter((other) => !twins.includes(other));
    const ahead = others.filter((other) => isBetter(other, score)).length;
    others.splice(ahead, 0, { ...score, point: copyPoint(point) });
    this.list = others.slice(0, PLACES);
  }
}

/** Whether two points agree in all that is discrete, and nearly in their reals. */
export function areAlike({ variables }: DecisionSpace, a: Point, b: Point): boolean {
  return variables.every(({ name, kind }) => {
    if (kind === 'real') return near(a[name] as number, b[name] as number);
    if (kind !== 'sequence') return a[name] === b[name];
    const [mine, theirs] = [a[name], b[name]] as Sequence[];
    const agrees = (time: number, index: number) =>
      near(time, theirs.times[index]) && mine.choices[index] === theirs.choices[index];
    return mine.times.length === theirs.times.length && mine.times.every(agrees);
  });
}

const near = (a: number, b: number) =>
  a === b || Math.abs(a - b) <= ALIKE * Math.min(Math.abs(a), Math.abs(b));
