import {
  copyPoint,
  type DecisionSpace,
  type Point,
  type Range,
  type Sequence,
  type Variable,
} from '@maintopt/core';
import { ascending, evenly } from '../scale';

/** One decision of a point, moved while the others stay. */
export interface Move {
  readonly name: string;
  readonly kind: Variable['kind'];
  /** Which time of a sequence, unless they all move together. */
  readonly index?: number;
  /** Infinity for never. */
  readonly own: number;
  /** About so many values to try, in increasing order, and `own` among them if it is finite. */
  values(count: number): number[];
  pointAt(value: number): Point;
}

const MOST_VARIABLES = 12;
const MOST_TIMES = 60;
const MOST_CHOICES = 20;
const BISECTIONS = 30;

export function movesOf(space: DecisionSpace, point: Point): Move[] {
  return space.variables.slice(0, MOST_VARIABLES).flatMap((variable): Move[] => {
    const { name, kind } = variable;
    const own = point[name];
    if (typeof own !== 'number') {
      return variable.kind === 'sequence' ? sequenceMoves(space, point, variable, own) : [];
    }
    const pointAt = (value: number) => ({ ...copyPoint(point), [name]: value });
    if (variable.kind === 'choice') {
      const all = Array.from({ length: Math.min(variable.count, MOST_CHOICES) }, (_, at) => at);
      return [{ name, kind, own, pointAt, values: () => ascending([...all, own]) }];
    }
    const whole = kind === 'integer';
    const floor = space.repair(pointAt(variable.min))[name] as number;
    const ends = windowOf(variable, own, floor, whole);
    return [
      {
        name,
        kind,
        own,
        pointAt,
        values: spread(space, pointAt, own < Infinity ? own : floor, ends, whole, own),
      },
    ];
  });
}

function sequenceMoves(
  space: DecisionSpace,
  point: Point,
  variable: Extract<Variable, { kind: 'sequence' }> & { name: string },
  { times, choices }: Sequence,
): Move[] {
  const { name, kind } = variable;
  const moved = (to: number[]) => ({ ...copyPoint(point), [name]: { times: to, choices } });
  if (variable.periodic && times.length > 0) {
    const [own] = times;
    const pointAt = (first: number) => moved(times.map((_, at) => first * (at + 1)));
    return [
      {
        name,
        kind,
        own,
        pointAt,
        values: spread(space, pointAt, own, [own / 4, 2.5 * own], false, own),
      },
    ];
  }
  return times.slice(0, MOST_TIMES).map((own, index) => {
    const before = index > 0 ? times[index - 1] : Math.max(0, variable.min);
    const after = times[index + 1] ?? 2 * own - before;
    const pointAt = (time: number) => moved(times.with(index, time));
    // Halfway to each neighbour, so that one chart holds them all side by side.
    const ends = [(before + own) / 2, (own + after) / 2] as const;
    return {
      name,
      kind,
      index,
      own,
      pointAt,
      values: spread(space, pointAt, own, ends, false, own),
    };
  });
}

/** The values worth showing: the whole range, unless the policy says that it is a generous one. */
function windowOf(
  { min, max, scale }: Range,
  own: number,
  floor: number,
  whole: boolean,
): readonly [number, number] {
  if (scale === undefined) return [floor, max];
  const offset = own < Infinity ? own - min : Math.max(1.5 * scale, floor - min);
  const low = whole || min === 0 ? min : min + offset / 5;
  const reach = Math.max(2.5 * offset, offset > 0 && !whole ? 0 : scale, whole ? 6 : 0);
  return [Math.max(floor, low), Math.min(max, min + reach)];
}

/** Values between two ends, drawn in towards `inside` until the orders of the space allow them. */
function spread(
  space: DecisionSpace,
  pointAt: Move['pointAt'],
  inside: number,
  ends: readonly [number, number],
  whole: boolean,
  own: number,
): Move['values'] {
  const round = whole ? Math.round : Number;
  const allowed = (value: number) => space.contains(pointAt(round(value)));
  const [low, high] = ends.map((end) => {
    if (allowed(end)) return end;
    let [good, bad] = [inside, end];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (good + bad) / 2;
      if (allowed(middle)) good = middle;
      else bad = middle;
    }
    return good;
  });
  return (count) =>
    ascending([...evenly(low, high, count).map((value) => round(value)), own]).filter(
      Number.isFinite,
    );
}
