import type { DecisionSpace, Point, Sequence } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';

/** A variable of the space: one gene, or for a sequence a stretch of them. */
export type Gene = DecisionSpace['variables'][number];
export type ScalarGene = Extract<Gene, { kind: 'real' | 'integer' }>;
export type SequenceGene = Extract<Gene, { kind: 'sequence' }>;

/** What the operators need of a search. They leave projection, `space.repair`, to their caller. */
export interface Breeding {
  readonly space: DecisionSpace;
  readonly random: Random;
}

export const pick = <Item>(items: readonly Item[], random: Random): Item =>
  items[random.integer(items.length)];

export function sameGenes(a: Point, b: Point): boolean {
  for (const name in a) {
    const [mine, theirs] = [a[name], b[name]];
    const same =
      typeof mine === 'number'
        ? mine === theirs
        : sameList(mine.times, (theirs as Sequence).times) &&
          sameList(mine.choices, (theirs as Sequence).choices);
    if (!same) return false;
  }
  return true;
}

const sameList = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((value, index) => value === b[index]);

/** All that is discrete in a point. Points of one species differ only in their finite reals. */
export function speciesOf(space: DecisionSpace, point: Point): string {
  return space.variables
    .map(({ kind, name }) => {
      const value = point[name];
      if (typeof value !== 'number') return value.choices.join(',');
      return kind === 'real' && value !== Infinity ? '' : value;
    })
    .join(';');
}
