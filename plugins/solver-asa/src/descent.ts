import { type Candidate, isBetter, type Search, type Steps } from '@maintopt/core';
import type { Explorer } from './explorer';
import { change } from './moves/change';
import { insert } from './moves/insert';
import { remove } from './moves/remove';

/** The least relative gain that counts. */
const TIE = 1e-6;
/** A move with more neighbours than this is sampled. */
const BREADTH = 200;

/** Takes the best single change for as long as one gains, and then drops what is not needed. */
export function* descend(search: Search, explorer: Explorer): Steps<void> {
  const marginAt = ({ objective }: Candidate) => TIE * Math.abs(objective);
  for (let gaining = true; gaining;) {
    const before = search.best;
    for (const move of [change, insert, remove]) {
      const neighbourhood = explorer.neighbourhood(move, search.best.point);
      if (neighbourhood.size > 0) yield* explorer.bestOf(neighbourhood, BREADTH);
    }
    gaining =
      before.violation > 0
        ? search.best.violation < before.violation * (1 - TIE)
        : search.best.objective < before.objective - marginAt(before);
  }

  const { best } = search;
  const worst = {
    ...best,
    objective: best.objective + search.tolerance * Math.abs(best.objective),
  };
  for (let simplest = best; isBetter(simplest, worst);) {
    const neighbourhood = explorer.neighbourhood(remove, simplest.point);
    if (neighbourhood.size === 0) return;
    simplest = yield* explorer.bestOf(neighbourhood, BREADTH);
  }
}
