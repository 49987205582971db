import type { DelayTimeModel } from '@maintopt/numerics';
import type { Team } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';
import { CohortTable } from './cohort-table';
import { CohortTails } from './cohort-tails';
import { ALL_AGES, type Corridor, isOpen } from './corridor';
import { amountIn, type Pile, pilesOf } from './piles';
import {
  type Inspector,
  MOST_LOOKS,
  NEVER,
  type Priced,
  type Recursion,
  REPLACE,
} from './recursion';
import { Shortlist } from './shortlist';

/**
 * From an earlier age, the best next action is seldom later. So where there is a sweep for each
 * number of inspections, it is sought up to a few cells past the last found, and only at every so
 * many ages among all.
 */
const MARGIN = 3;
const FULL_SEARCH_EVERY = 24;
/** Those sweeps are many, and do without the last pile, which admits the most tails. */
const COUNTED_PILES = 2;

/**
 * The recursion for any delay. A defect's age now matters, so a tail is priced for each cohort of
 * defects: Q(s) for those up to age s, beyond what they cost if left to fail. An inspection at t
 * that is followed by the tail Q' has
 *
 *     Q(s) = onDefective * working(s, t) - (1 - misses) * spared(s, t) + misses * Q'(s),
 *
 * where `spared` prices their failures and time after t. Every tail is priced exactly; only the
 * choice of which to keep is approximate. A sweep takes O(ages^2 * teams).
 */
export class CohortRecursion implements Recursion {
  readonly ages: readonly number[];
  private readonly good: number[];
  private readonly goodTime: number[];
  private readonly piles: Pile[][];
  private readonly table: CohortTable;
  private readonly buffers: [CohortTails, CohortTails];
  /** For each state, the value of the best choice so far at the age in hand. */
  private readonly least: Float64Array;
  private readonly shortlist: Shortlist;
  /** The index of the latest tail that any team would choose at the age in hand. */
  private latest = 0;

  constructor(
    stages: DelayTimeModel,
    grid: readonly number[],
    teams: readonly Team[],
    plan?: Schedule,
  ) {
    const ages = (this.ages = [...grid, Infinity]);
    this.good = ages.map((age) => stages.good(age));
    this.goodTime = ages.map((age) => stages.goodTime(age));
    this.table = new CohortTable(stages, ages);
    this.piles = pilesOf(ages, teams, plan);
    const states = this.piles.map((piles) => piles.flatMap(({ shares }) => shares).length);
    this.least = new Float64Array(Math.max(...states));
    const most = ages.length * (MOST_LOOKS * this.least.length + 1);
    this.buffers = [new CohortTails(ages.length, most), new CohortTails(ages.length, most)];
    this.shortlist = new Shortlist(most);
  }

  best(prices: Prices, inspectors: readonly Inspector[]): Priced {
    return this.sweep(prices, inspectors, this.buffers[0], this.buffers[0]);
  }

  *byCount(prices: Prices, inspectors: readonly Inspector[], within?: Corridor): Iterable<Priced> {
    let [done, spare] = this.buffers;
    yield this.sweep(prices, [], done, done, within?.window(0));
    for (let left = 1; ; left++) {
      yield this.sweep(prices, inspectors, done, spare, within?.window(left));
      [done, spare] = [spare, done];
    }
  }

  /**
   * Fills `into`. An inspection is followed by a tail of `after`. If that is `into` itself, tails
   * have any length, and so replacements are among them.
   */
  private sweep(
    prices: Prices,
    inspectors: readonly Inspector[],
    after: CohortTails,
    into: CohortTails,
    window = ALL_AGES,
  ): Priced {
    const last = this.ages.length - 1;
    this.table.price(prices);
    into.clear();
    for (let at = last, visited = 0; at > 0; at--) {
      into.reaching[at] = into.tails.length;
      if (!isOpen(window, this.ages, at)) continue;
      if (after === into) this.addReplacement(at, prices, into);
      const full = after === into || visited++ % FULL_SEARCH_EVERY === 0;
      const first = full ? 0 : after.reaching[Math.min(after.ages[this.latest] + MARGIN, last) + 1];
      this.addInspections(at, prices, inspectors, after, into, first);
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
    after: CohortTails,
    into: CohortTails,
    first: number,
  ): void {
    this.least.fill(Infinity);
    const weight = inspectors.reduce((most, by) => Math.max(most, by.misses / by.keeps), 0);
    // At best, a defect lives out its delay and then meets the cheapest end.
    const mostSaved = Math.max(0, prices.failed - Math.min(prices.defectFound, prices.reachedAge));
    const { table } = this;
    const piles = after === into ? this.piles[at] : this.piles[at].slice(0, COUNTED_PILES);
    this.latest = after.tails.length - 1;
    into.reaching[at] = into.tails.length;
    for (let look = 0, tried = first; look < MOST_LOOKS && tried < after.reaching[at]; look++) {
      let kept: Choice | undefined;
      this.shortlist.open(after, at, tried, weight);
      let state = 0;
      for (const pile of piles) {
        const working = amountIn(pile, table.working[at]);
        const spared = amountIn(pile, table.spared[at]);
        this.shortlist.draw(after, pile, -mostSaved * working);
        for (const share of pile.shares) {
          const choice = this.choose(
            at,
            { index: state++, share, working, spared },
            prices,
            inspectors,
          );
          if (!choice || (choice.next === kept?.next && choice.by === kept.by)) continue;
          this.addInspection(at, (kept = choice), prices, after, into);
        }
      }
      tried = after.reaching[at];
      into.reaching[at] = into.tails.length;
    }
  }

  /** An inspection, and a tail of the shortlist, that beat the best so far for a state. */
  private choose(
    at: number,
    { index, share, working, spared }: State,
    prices: Prices,
    inspectors: readonly Inspector[],
  ): Choice | undefined {
    const { tails, forGood, forPile, count, leastForGood, leastForPile } = this.shortlist;
    const before = this.before(at, prices);
    let best: Choice | undefined;
    for (const by of inspectors) {
      const { keeps, misses } = by;
      const slips = share * misses;
      const own =
        by.onGood * this.good[at] +
        share * (by.onDefective * working - (1 - misses) * spared) -
        keeps * before;
      if (own + keeps * leastForGood + slips * leastForPile >= this.least[index]) continue;
      let next = 0;
      let rest = Infinity;
      for (let each = 0; each < count; each++) {
        const value = keeps * forGood[each] + slips * forPile[each];
        if (value < rest) {
          rest = value;
          next = tails[each];
        }
      }
      if (next < this.latest) this.latest = next;
      if (!(own + rest < this.least[index])) continue;
      this.least[index] = own + rest;
      best = { by, next };
    }
    return best;
  }

  private addReplacement(at: number, prices: Prices, into: CohortTails): void {
    const { table } = this;
    const spent = table.spent[at];
    const origin = into.add({ time: this.ages[at], team: REPLACE, next: undefined }, at, spent);
    const { cohorts } = into;
    const working = table.working[at];
    const spared = table.spared[at];
    for (let upTo = spent + 1; upTo <= at; upTo++) {
      cohorts[origin + upTo] = prices.reachedAge * working[upTo] - spared[upTo];
    }
    into.heights.push(
      this.before(at, prices) + cohorts[origin + at] + prices.reachedAge * this.good[at],
    );
  }

  private addInspection(
    at: number,
    { by, next }: Choice,
    prices: Prices,
    after: CohortTails,
    into: CohortTails,
  ): void {
    const { table } = this;
    const spent = table.spent[at];
    const origin = into.add(
      { time: this.ages[at], team: by.team, next: after.tails[next] },
      at,
      spent,
    );
    const { onDefective, misses } = by;
    const { cohorts } = into;
    const working = table.working[at];
    const spared = table.spared[at];
    const later = after.cohorts;
    const laterOrigin = after.origins[next];
    const laterSpent = after.spent[next];
    for (let upTo = spent + 1; upTo <= at; upTo++) {
      const own = onDefective * working[upTo] - (1 - misses) * spared[upTo];
      cohorts[origin + upTo] = upTo > laterSpent ? own + misses * later[laterOrigin + upTo] : own;
    }
    const before = this.before(at, prices);
    const rest = after.heights[next] - before - after.upTo(next, at);
    into.heights.push(before + cohorts[origin + at] + by.onGood * this.good[at] + by.keeps * rest);
  }

  /** The price of the time spent good up to an age, and of its defects if they are left to fail. */
  private before(at: number, prices: Prices): number {
    return prices.time * this.goodTime[at] + this.table.unattended[at];
  }
}

interface Choice {
  readonly by: Inspector;
  readonly next: number;
}

/** A share of a pile, with the chance that it is working and the price of what it is spared. */
interface State {
  readonly index: number;
  readonly share: number;
  readonly working: number;
  readonly spared: number;
}
