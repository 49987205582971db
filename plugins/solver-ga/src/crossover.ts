import { copyPoint, type Point, type Sequence } from '@maintopt/core';
import { type Breeding, type Gene, pick, type ScalarGene } from './genes';

/**
 * The mother's genes up to a random cut and the father's after it. A cut inside a sequence falls at
 * a time, not at an index, so parents of different lengths give a child that is in order.
 */
export function singlePointCrossover(mother: Point, father: Point, breeding: Breeding): Point {
  const { space, random } = breeding;
  const places = space.variables.flatMap((gene, index) => [
    ...(index > 0 ? [{ index, inside: false }] : []),
    ...(gene.kind === 'sequence' ? [{ index, inside: true }] : []),
  ]);
  if (places.length === 0) return copyPoint(mother);
  const cut = pick(places, random);
  const child = { ...mother };
  for (const { name } of space.variables.slice(cut.index)) child[name] = father[name];
  if (cut.inside) {
    const { name } = space.variables[cut.index];
    child[name] = splice(mother[name] as Sequence, father[name] as Sequence, breeding);
  }
  return copyPoint(child);
}

function splice(head: Sequence, tail: Sequence, { random }: Breeding): Sequence {
  const kept = random.integer(head.times.length + 1);
  const from = head.times[kept - 1] ?? -Infinity;
  const cut = (from + (head.times[kept] ?? from)) / 2;
  const skipped = tail.times.filter((time) => time <= cut).length;
  return {
    times: [...head.times.slice(0, kept), ...tail.times.slice(skipped)],
    choices: [...head.choices.slice(0, kept), ...tail.choices.slice(skipped)],
  };
}

/**
 * The base, moved by a part of the difference between two others (Storn and Price, 1997). Such
 * steps shrink as the population closes in, and lie along the valley that it occupies.
 */
export function differentialCrossover(
  base: Point,
  [to, from]: readonly [Point, Point],
  { space, random }: Breeding,
): Point {
  const weight = 0.3 + 0.6 * random.uniform();
  const child = copyPoint(base);
  for (const gene of space.variables.filter(isScalar)) {
    const values = [base, to, from].map((point) => point[gene.name] as number);
    if (values.includes(Infinity)) continue;
    const [here, head, tail] = values.map((value) => space.shareOf(gene, value));
    if (head !== tail) child[gene.name] = space.valueAt(gene, here + weight * (head - tail));
  }
  return child;
}

const isScalar = (gene: Gene): gene is ScalarGene =>
  gene.kind === 'real' || gene.kind === 'integer';
