import type { Point, Sequence } from '@maintopt/core';
import type { Breeding, Gene, ScalarGene } from './genes';
import { mutateSequence } from './sequence-mutation';

/** The chance that a gene which may be "never" mutates to it. */
const TO_NEVER = 0.15;

/** Changes one gene in place. `spread` is the Gaussian step's standard deviation, as a share. */
export function mutate(point: Point, gene: Gene, spread: number, breeding: Breeding): void {
  const value = point[gene.name];
  if (gene.kind === 'sequence') {
    mutateSequence(value as Sequence, gene, spread, breeding);
  } else if (gene.kind === 'choice') {
    const step = 1 + breeding.random.integer(gene.count - 1);
    point[gene.name] = ((value as number) + step) % gene.count;
  } else {
    point[gene.name] = mutated(value as number, gene, spread, breeding);
  }
}

function mutated(value: number, gene: ScalarGene, spread: number, breeding: Breeding): number {
  const { space, random } = breeding;
  if (value === Infinity) return space.valueAt(gene, random.uniform());
  if (gene.never && random.uniform() < TO_NEVER) return Infinity;
  const step = spread * random.normal();
  const moved = space.valueAt(gene, space.shareOf(gene, value) + step);
  // Rounding would undo a whole number's short step.
  return gene.kind === 'integer' && Math.abs(moved - value) < 1 ? value + Math.sign(step) : moved;
}
