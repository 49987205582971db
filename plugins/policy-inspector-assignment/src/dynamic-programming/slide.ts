import { copyPoint, isBetter, type Search, type Steps } from '@maintopt/core';
import type { Schedule } from '../plan';
import type { Proposal } from './proposer';

/** A gap within this share of a fixed delay is tried at exactly that length. */
const SNAP = 0.1;
/** A gap within this share of a fixed delay, or of 0, is held while the plan slides. */
const HELD = 1e-5;
/** The steps of a slide, as shares of the delay. */
const FIRST_STEP = 0.1;
const LAST_STEP = 1e-4;

/**
 * With a delay of fixed length, the cost has a kink wherever a gap has just that length, and the
 * best plans lie on many kinks at once, where slopes mislead. So gaps are snapped to the delay, and
 * the chains of actions that this ties together are slid as one.
 */
export function* slide(search: Search, start: Proposal, delay: number): Steps<Proposal> {
  let best = start;
  const actions = start.point.inspections.times.length + (start.point.replaceAt < Infinity ? 1 : 0);
  const gapBefore = (index: number) => ageOf(best.point, index) - ageOf(best.point, index - 1);
  const attempt = (first: number, last: number, by: number) => {
    const point = shifted(best.point, first, last, by);
    const score = search.evaluate(search.space.repair(point));
    if (isBetter(score, best)) best = { ...score, point };
    return best.point === point;
  };

  for (let index = 0; index < actions; index++) {
    const excess = gapBefore(index) - delay;
    if (Math.abs(excess) < SNAP * delay) attempt(index, actions - 1, -excess);
  }
  const held = (gap: number) => Math.min(gap, Math.abs(gap - delay)) < HELD * delay;
  const starts = [...Array(actions).keys()].filter(
    (index) => index === 0 || !held(gapBefore(index)),
  );
  for (let step = FIRST_STEP; step > LAST_STEP; step /= 3) {
    for (const [chain, first] of starts.entries()) {
      const last = (starts[chain + 1] ?? actions) - 1;
      for (const sign of [1, -1]) {
        for (let by = sign * step * delay; attempt(first, last, by); by *= 2) yield;
      }
    }
  }
  return best;
}

function ageOf({ inspections: { times }, replaceAt }: Schedule, index: number): number {
  return index < 0 ? 0 : (times[index] ?? replaceAt);
}

function shifted(plan: Schedule, first: number, last: number, by: number): Schedule {
  const moved = copyPoint(plan);
  const { times } = moved.inspections;
  for (let index = first; index <= last; index++) {
    if (index < times.length) times[index] += by;
    else moved.replaceAt += by;
  }
  return moved;
}
