import {
  type Candidate,
  type Coordinate,
  copyPoint,
  isBetter,
  type Search,
  type Steps,
} from '@maintopt/core';

// Searches along one real at a time. They need no slopes, so they work where a descent cannot.

const FIRST_STEP = 1 / 32;
const LAST_STEP = 1e-9;
/** More steps than a walk needs to cross its range and close in on an edge. */
const MAX_STEPS = 200;
const CREEP_PASSES = 2;

/** Tries each real at `count` places over its whole range: off a plateau, or into another valley. */
export function* scan(search: Search, from: Candidate, count: number): Steps<Candidate> {
  let best = from;
  for (const coordinate of search.space.coordinates(from.point)) {
    const chart = search.space.chart(best.point, [coordinate]);
    const offset = search.random.uniform();
    for (let place = 0; place < count && chart.start.length > 0; place++) {
      const point = chart.at([(place + offset) / count]);
      const score = search.evaluate(point);
      if (isBetter(score, best)) best = { ...score, point: copyPoint(point) };
    }
    yield;
  }
  return best;
}

/** Moves each real by ever smaller steps: up to a jump or a kink, and then along it. */
export function* creep(search: Search, from: Candidate): Steps<Candidate> {
  let best = from;
  for (let pass = 0; pass < CREEP_PASSES; pass++) {
    for (const coordinate of search.space.coordinates(from.point)) {
      best = creepAlong(search, best, coordinate);
      yield;
    }
  }
  return best;
}

function creepAlong(search: Search, from: Candidate, coordinate: Coordinate): Candidate {
  const chart = search.space.chart(from.point, [coordinate]);
  if (chart.start.length === 0) return from;
  let best = from;
  let [share] = chart.start;
  const improves = (step: number) => {
    const next = Math.min(1, Math.max(0, share + step));
    if (next === share) return false;
    const point = chart.at([next]);
    const score = search.evaluate(point);
    if (!isBetter(score, best)) return false;
    best = { ...score, point: copyPoint(point) };
    share = next;
    return true;
  };
  for (let step = FIRST_STEP, taken = 0; step > LAST_STEP && taken < MAX_STEPS; taken++) {
    if (!improves(step) && !improves(-step)) step /= 4;
  }
  return best;
}
