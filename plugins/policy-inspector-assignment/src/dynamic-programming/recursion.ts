import type { Team } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';
import type { Corridor } from './corridor';

/** The rest of a plan, from one action on. */
export interface Tail {
  readonly time: number;
  /** Who inspects; REPLACE for the replacement, which ends the plan. */
  readonly team: number;
  readonly next: Tail | undefined;
}

export const REPLACE = -1;

/** The most inspections that are tried at one age. */
export const MOST_LOOKS = 8;

export const NEVER: Tail = { time: Infinity, team: REPLACE, next: undefined };

/** A team that may be used, with what its inspection costs at the prices of a sweep. */
export interface Inspector {
  readonly team: number;
  readonly keeps: number;
  readonly misses: number;
  readonly onGood: number;
  readonly onDefective: number;
}

/** A whole plan, and its priced cycle without the hiring costs. */
export interface Priced {
  readonly tail: Tail;
  readonly value: number;
}

/** Finds, backward over a grid, the plan whose priced cycle is least. */
export interface Recursion {
  readonly ages: readonly number[];
  /** The best plan with any number of inspections. */
  best(prices: Prices, inspectors: readonly Inspector[]): Priced;
  /** The best plans with exactly 0, 1, 2, ... inspections. Each takes one sweep. */
  byCount(prices: Prices, inspectors: readonly Inspector[], within?: Corridor): Iterable<Priced>;
}

export function inspectorOf(team: Team, index: number, prices: Prices): Inspector {
  return {
    team: index,
    keeps: 1 - team.falsePositive,
    misses: team.falseNegative,
    onGood: prices.onGood(team),
    onDefective: prices.onDefective(team),
  };
}

export function scheduleOf(first: Tail): Schedule {
  const times: number[] = [];
  const choices: number[] = [];
  let tail = first;
  for (; tail.next; tail = tail.next) {
    times.push(tail.time);
    choices.push(tail.team);
  }
  return { inspections: { times, choices }, replaceAt: tail.time };
}
