import {
  type Coordinate,
  copyPoint,
  type DecisionSpace,
  type Point,
  type Sequence,
  type SequenceVariable,
} from '@maintopt/core';
import type { Random } from '@maintopt/numerics';

/** A changed point, and the reals near the change, which are to be tuned. */
export interface Neighbour {
  readonly point: Point;
  readonly free: readonly Coordinate[];
}

/** All the changes of one kind that can be made to a point. Only those tried are ever built. */
export interface Neighbourhood {
  readonly size: number;
  at(index: number): Neighbour;
}

export interface Context {
  readonly space: DecisionSpace;
  readonly random: Random;
  /** Whether moves may go beyond the paper's. */
  readonly extended: boolean;
}

export type Move = (point: Point, context: Context) => Neighbourhood;

export function join(parts: readonly Neighbourhood[]): Neighbourhood {
  return {
    size: parts.reduce((sum, { size }) => sum + size, 0),
    at(index) {
      let part = 0;
      while (index >= parts[part].size) index -= parts[part++].size;
      return parts[part].at(index);
    },
  };
}

/** A move on one sequence. */
export interface SequenceEdit {
  size(sequence: Sequence, variable: SequenceVariable): number;
  /** Makes change `index` in place, and returns the positions that are worth tuning. */
  apply(sequence: Sequence, index: number, where: EditContext): number[];
}

export interface EditContext extends Context {
  readonly variable: SequenceVariable;
}

/** The move that makes an edit to any one sequence of a point. */
export function onSequences(edit: SequenceEdit): Move {
  return (from, context) =>
    join(
      context.space.variables.flatMap((variable): Neighbourhood[] => {
        if (variable.kind !== 'sequence') return [];
        const { name } = variable;
        const at = (index: number) => {
          const point = copyPoint(from);
          const sequence = point[name] as Sequence;
          const positions = edit.apply(sequence, index, { ...context, variable });
          context.space.repair(point);
          // Past the sequence's end lie the other reals, such as the age that closes it.
          const beyond = positions.includes(sequence.times.length) || variable.periodic;
          const free = context.space
            .coordinates(point)
            .filter((each) =>
              each.name === name && !variable.periodic
                ? positions.includes(each.index ?? 0)
                : beyond,
            );
          return { point, free };
        };
        return [{ size: edit.size(from[name] as Sequence, variable), at }];
      }),
    );
}
