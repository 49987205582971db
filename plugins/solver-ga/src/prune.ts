import {
  type Candidate,
  copyPoint,
  isBetter,
  type LocalOptimizer,
  type Point,
  type Search,
  type Sequence,
  type Steps,
  tune,
} from '@maintopt/core';
import { respace } from './sequence-mutation';

/** Of the ways to drop one action, this many of the best are tuned. */
const TUNED = 3;

/** Drops actions from the best point for as long as it stays within the search's tolerance. */
export function* prune(search: Search, optimizer: LocalOptimizer): Steps<void> {
  for (let current: Candidate | undefined = search.best; current && tolerable(current, search);) {
    const trials: Candidate[] = [];
    for (const point of withOneActionLess(current.point, search)) {
      trials.push({ ...search.evaluate(point), point });
      yield;
    }
    trials.sort((a, b) => Number(isBetter(b, a)) - Number(isBetter(a, b)));
    current = undefined;
    for (const { point } of trials.slice(0, TUNED)) {
      const tuned: Candidate = yield* tune(search, optimizer, point);
      if (!current || isBetter(tuned, current)) current = tuned;
    }
  }
}

const tolerable = ({ objective, violation }: Candidate, { best, tolerance }: Search) =>
  violation === 0 && objective - best.objective <= tolerance * Math.abs(best.objective);

function withOneActionLess(point: Point, { space }: Search): Point[] {
  const simpler: Point[] = [];
  const add = (edit: (copy: Point) => void) => {
    const copy = copyPoint(point);
    edit(copy);
    if (space.complexity(space.repair(copy)) < space.complexity(point)) simpler.push(copy);
  };
  for (const gene of space.variables) {
    const { name } = gene;
    if (gene.kind === 'integer' && gene.counts) add((copy) => (copy[name] as number)--);
    if (gene.kind !== 'sequence') continue;
    const { length } = (point[name] as Sequence).times;
    if (length > 1) add((copy) => respace(copy[name] as Sequence, gene, 0, length, -1));
    for (let at = 0; at < length; at++) {
      add((copy) => respace(copy[name] as Sequence, gene, at, at + 1, -1));
    }
  }
  return simpler;
}
