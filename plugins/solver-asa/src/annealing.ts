import { type Candidate, isBetter, type Score, type Search, type Steps } from '@maintopt/core';
import type { Explorer } from './explorer';
import { MoveScores, type Verdict } from './move-scores';
import { change } from './moves/change';
import { insert } from './moves/insert';
import { reassign } from './moves/reassign';
import { refill } from './moves/refill';
import { relocate } from './moves/relocate';
import { remove } from './moves/remove';
import { swap } from './moves/swap';
import { tunePair } from './moves/tune-pair';
import type { Settings } from './options';

const PAPER_MOVES = [insert, remove, change, swap, tunePair];
const EXTENDED_MOVES = [...PAPER_MOVES, relocate, reassign, refill];

/** A change of the objective below this share is the local optimiser's rounding. */
const UNCHANGED = 1e-8;

/**
 * One run from hot to cold, which yields the share of it that is done. It cools faster than its
 * schedule if it would otherwise spend more than `evaluations`.
 */
export function* anneal(
  search: Search,
  explorer: Explorer,
  settings: Settings,
  evaluations: number,
): Steps<Candidate, number> {
  const { initialTemperature, finalTemperature, cooling, candidates } = settings;
  const levels =
    Math.floor(Math.log(finalTemperature / initialTemperature) / Math.log(cooling)) + 1;
  const scores = new MoveScores(settings.extended ? EXTENDED_MOVES : PAPER_MOVES, settings);
  const spentBefore = search.evaluations;
  let current = yield* explorer.start();
  let best = current;
  const size = Math.abs(current.objective);

  for (let iteration = 0; ; iteration++) {
    const spent = (search.evaluations - spentBefore) / evaluations;
    const level = Math.floor(Math.max(iteration / candidates, spent * levels));
    if (level >= levels) return best;
    yield level / levels;

    const { point } = current;
    const move = scores.draw(search.random, (each) => explorer.neighbourhood(each, point).size > 0);
    if (!move) return best;
    const candidate = yield* explorer.bestOf(explorer.neighbourhood(move, point));
    const temperature = initialTemperature * cooling ** level;
    const verdict = judge(rise(candidate, current, size), temperature, search.random.uniform());
    scores.record(move, verdict);
    if (verdict !== 'rejected') current = candidate;
    if (isBetter(candidate, best)) best = candidate;
  }
}

/** How much worse a candidate is: by its relative miss of the constraints, or else its objective. */
function rise(candidate: Score, current: Score, size: number): number {
  if (candidate.violation !== current.violation) return candidate.violation - current.violation;
  return candidate.objective === current.objective
    ? 0
    : (candidate.objective - current.objective) / size;
}

/** The Metropolis rule. A move that came back to where it began has not earned a reward. */
function judge(change: number, temperature: number, luck: number): Verdict {
  if (Math.abs(change) < UNCHANGED) return 'rejected';
  if (change < 0) return 'better';
  return luck < Math.exp(-change / temperature) ? 'accepted' : 'rejected';
}
