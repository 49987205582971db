import type { DelayTimeModel } from '@maintopt/numerics';
import type { Prices } from '../prices';
import { CohortTable } from './cohort-table';
import {
  type Inspector,
  MOST_LOOKS,
  NEVER,
  type Priced,
  type Recursion,
  REPLACE,
  type Tail,
} from './recursion';

/**
 * The states at which the best tail is kept: a share of the defects of so many cells has piled up.
 * A part share stands for what an inspection just before has missed.
 */
const STATES = [
  { cells: 30, share: 0.2 },
  { cells: 4, share: 1 },
  { cells: 10, share: 1 },
  { cells: 30, share: 1 },
];

/** The tails of one sweep, latest first. */
class Tails {
  readonly tails: Tail[] = [];
  /** What each adds for a unit that is good from age 0 until the tail's first action. */
  readonly heights: Float64Array;
  /** At [age][tail]: what the tail adds for all defects that arose up to that age. */
  readonly cohorts: Float64Array[];
  /** At [age]: the number of tails that start at it or later. */
  readonly reaching: Int32Array;

  constructor(ages: number) {
    const most = (at: number) => (ages - at) * (MOST_LOOKS * STATES.length + 1);
    this.heights = new Float64Array(most(0));
    this.cohorts = Array.from({ length: ages }, (_, at) => new Float64Array(most(at)));
    this.reaching = new Int32Array(ages);
  }
}

/**
 * The recursion for any delay. A defect's age now matters, so a tail is priced for each cohort of
 * defects, Q(s) for those up to age s. An inspection at t that is followed by the tail Q' has
 *
 *     Q(s) = onDefective * working(s, t) + (1 - misses) * lost(s, t) + misses * Q'(s),
 *
 * where `lost` prices the failures and the time up to t. Every tail is priced exactly; only the
 * choice of which to keep is approximate. A sweep takes O(ages^2 * teams).
 */
export class CohortRecursion implements Recursion {
  private readonly ages: readonly number[];
  private readonly good: number[];
  private readonly goodTime: number[];
  private readonly table: CohortTable;
  private readonly buffers: [Tails, Tails];
  /** For each state, the value of the best choice so far at the age in hand. */
  private readonly least = new Float64Array(STATES.length);

  constructor(stages: DelayTimeModel, grid: readonly number[]) {
    const ages = (this.ages = [...grid, Infinity]);
    this.good = ages.map((age) => stages.good(age));
    this.goodTime = ages.map((age) => stages.goodTime(age));
    this.table = new CohortTable(stages, ages);
    this.buffers = [new Tails(ages.length), new Tails(ages.length)];
  }

  best(prices: Prices, inspectors: readonly Inspector[]): Priced {
    return this.sweep(prices, inspectors, this.buffers[0], this.buffers[0], true);
  }

  *byCount(prices: Prices, inspectors: readonly Inspector[]): Iterable<Priced> {
    let [done, spare] = this.buffers;
    yield this.sweep(prices, [], done, done, true);
    for (;;) {
      yield this.sweep(prices, inspectors, done, spare, false);
      [done, spare] = [spare, done];
    }
  }

  /** Fills `into`. An inspection is followed by a tail of `after`, which may be `into` itself. */
  private sweep(
    prices: Prices,
    inspectors: readonly Inspector[],
    after: Tails,
    into: Tails,
    mayEnd: boolean,
  ): Priced {
    into.tails.length = 0;
    for (let at = this.ages.length - 1; at > 0; at--) {
      if (mayEnd) this.addReplacement(at, prices, into);
      this.addInspections(at, prices, inspectors, after, into);
    }
    let best: Priced = { tail: NEVER, value: Infinity };
    into.tails.forEach((tail, index) => {
      if (into.heights[index] < best.value) best = { tail, value: into.heights[index] };
    });
    return best;
  }

  /**
   * Adds the best inspection for each state. With a sharp delay, two looks at one age can beat two
   * spread out, so where a sweep feeds itself, it also tries the tails that it has just made.
   */
  private addInspections(
    at: number,
    prices: Prices,
    inspectors: readonly Inspector[],
    after: Tails,
    into: Tails,
  ): void {
    this.least.fill(Infinity);
    into.reaching[at] = into.tails.length;
    for (let look = 0, tried = 0; look < MOST_LOOKS && tried < after.reaching[at]; look++) {
      let kept: Choice | undefined;
      for (let state = 0; state < STATES.length; state++) {
        const choice = this.choose(at, state, prices, inspectors, after, tried);
        if (!choice || (choice.next === kept?.next && choice.by === kept.by)) continue;
        this.addInspection(at, (kept = choice), prices, after, into);
      }
      tried = after.reaching[at];
      into.reaching[at] = into.tails.length;
    }
  }

  /** An inspection and a tail, from index `first` on, that beat the best so far for a state. */
  private choose(
    at: number,
    state: number,
    prices: Prices,
    inspectors: readonly Inspector[],
    { heights, cohorts, reaching }: Tails,
    first: number,
  ): Choice | undefined {
    const { cells, share } = STATES[state];
    const from = Math.max(0, at - cells);
    const upToNow = cohorts[at];
    const upToThen = cohorts[from];
    const count = reaching[at];
    const working = this.table.working[at][at] - this.table.working[at][from];
    const lost = this.lost(at, at, prices) - this.lost(at, from, prices);
    let best: Choice | undefined;
    for (const by of inspectors) {
      const { keeps, misses } = by;
      const own =
        by.onGood * this.good[at] +
        share * (by.onDefective * working + (1 - misses) * lost) -
        keeps * prices.time * this.goodTime[at];
      const slips = share * misses;
      let next = -1;
      let limit = this.least[state] - own;
      for (let tail = first; tail < count; tail++) {
        const value =
          keeps * (heights[tail] - upToNow[tail]) + slips * (upToNow[tail] - upToThen[tail]);
        if (value < limit) {
          limit = value;
          next = tail;
        }
      }
      if (next < 0) continue;
      this.least[state] = limit + own;
      best = { by, next };
    }
    return best;
  }

  private addReplacement(at: number, prices: Prices, { tails, heights, cohorts }: Tails): void {
    const index = tails.push({ time: this.ages[at], team: REPLACE, next: undefined }) - 1;
    const working = this.table.working[at];
    for (let upTo = 0; upTo <= at; upTo++) {
      cohorts[upTo][index] = prices.reachedAge * working[upTo] + this.lost(at, upTo, prices);
    }
    heights[index] =
      prices.time * this.goodTime[at] + cohorts[at][index] + prices.reachedAge * this.good[at];
  }

  private addInspection(at: number, choice: Choice, prices: Prices, after: Tails, into: Tails) {
    const { by, next } = choice;
    const { tails, heights, cohorts } = into;
    const index = tails.push({ time: this.ages[at], team: by.team, next: after.tails[next] }) - 1;
    const working = this.table.working[at];
    for (let upTo = 0; upTo <= at; upTo++) {
      cohorts[upTo][index] =
        by.onDefective * working[upTo] +
        (1 - by.misses) * this.lost(at, upTo, prices) +
        by.misses * after.cohorts[upTo][next];
    }
    const elapsed = prices.time * this.goodTime[at];
    const rest = after.heights[next] - elapsed - after.cohorts[at][next];
    heights[index] = elapsed + cohorts[at][index] + by.onGood * this.good[at] + by.keeps * rest;
  }

  /** The price of the failures, and of the time spent defective, up to an age. */
  private lost(at: number, upTo: number, prices: Prices): number {
    return prices.failed * this.table.failed[at][upTo] + prices.time * this.table.time[at][upTo];
  }
}

interface Choice {
  readonly by: Inspector;
  readonly next: number;
}
