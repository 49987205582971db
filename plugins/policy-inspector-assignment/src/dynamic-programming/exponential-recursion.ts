import type { ExponentialDelay } from '../formulas/exponential-delay';
import type { Prices } from '../prices';
import { Envelope } from './envelope';
import { type Inspector, NEVER, type Priced, type Recursion, REPLACE } from './recursion';

/** The envelopes just after each age, end to end: those of age `at` are from [at + 1] to [at]. */
class Sweep {
  readonly lines = new Envelope();
  readonly ends: Int32Array;

  constructor(ages: number) {
    this.ends = new Int32Array(ages + 1);
  }
}

/**
 * The recursion for an exponential delay. The state at age t is x, the chance of a defect over the
 * chance of no false alarm; it lies between 0 and G(t). With L the price of a defect left to fail,
 * what a given tail still adds to the priced cycle is a line in x:
 *
 *     L * (R(t) + x) - prices.time * integral of R up to t + height + slope * (x - G(t)).
 *
 * Between actions the height stays and the slope decays at the delay's rate. So one sweep carries
 * the lower envelope of all tails backward, merging in those that act at each age: it takes
 * O(ages * teams * lines on an envelope).
 */
export class ExponentialRecursion implements Recursion {
  private readonly good: Float64Array;
  private readonly goodTime: Float64Array;
  private readonly latent: Float64Array;
  private readonly decay: Float64Array;
  private readonly meanGoodTime: number;
  private readonly rate: number;
  private readonly own: Sweep;
  /** The envelope just before the age in hand, and the room in which the next is built. */
  private current = new Envelope();
  private spare = new Envelope();
  private leftToFail = 0.5;
  private negligible = 0.5;
  /** The part of every line at the age in hand that depends on neither the tail nor the state. */
  private common = 0.5;

  constructor(
    { table, rate }: ExponentialDelay,
    private readonly ages: readonly number[],
    /**
     * A new tail must gain this share of a replacement's price. An old one stays for any gain:
     * otherwise small losses would add up from age to age.
     */
    private readonly resolution: number,
  ) {
    this.rate = rate;
    this.good = new Float64Array(ages.length);
    this.goodTime = new Float64Array(ages.length);
    this.latent = new Float64Array(ages.length);
    this.decay = new Float64Array(ages.length);
    for (let at = 1; at < ages.length; at++) {
      const { good, goodTime, defective } = table.read(ages[at]);
      this.good[at] = good;
      this.goodTime[at] = goodTime;
      this.latent[at] = defective;
      this.decay[at] = Math.exp(-rate * (ages[at] - ages[at - 1]));
    }
    this.meanGoodTime = table.read(Infinity).goodTime;
    this.own = new Sweep(ages.length);
  }

  best(prices: Prices, inspectors: readonly Inspector[]): Priced {
    return this.sweep(prices, inspectors, this.own, this.own, true);
  }

  *byCount(prices: Prices, inspectors: readonly Inspector[]): Iterable<Priced> {
    let [done, spare] = [this.own, new Sweep(this.ages.length)];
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
    after: Sweep,
    into: Sweep,
    mayEnd: boolean,
  ): Priced {
    const { current } = this;
    this.leftToFail = prices.failed + prices.time / this.rate;
    this.negligible =
      this.resolution * Math.abs(prices.reachedAge || prices.time * this.meanGoodTime);
    into.lines.size = current.size = 0;
    if (mayEnd) current.append(prices.time * this.meanGoodTime, 0, NEVER);
    // Replacing is an inspection that keeps no unit and misses no defect.
    const { reachedAge } = prices;
    const replace = {
      team: REPLACE,
      keeps: 0,
      misses: 0,
      onGood: reachedAge,
      onDefective: reachedAge,
    };
    const actions = mayEnd ? [replace, ...inspectors] : inspectors;
    for (let at = this.ages.length - 1; at > 0; at--) {
      this.common = this.leftToFail * this.good[at] - prices.time * this.goodTime[at];
      this.stepBack(at, actions, after, into);
    }
    const { size, heights, tails } = this.current;
    let best: Priced = { tail: NEVER, value: Infinity };
    for (let line = 0; line < size; line++) {
      const value = this.leftToFail + heights[line];
      if (value < best.value) best = { tail: tails[line], value };
    }
    return best;
  }

  /** Records the envelope after an age, and turns it into the one after the age before. */
  private stepBack(at: number, actions: readonly Inspector[], after: Sweep, into: Sweep): void {
    // A sweep that feeds itself never looks back at a later age.
    if (after === into && actions.length > 1) into.lines.size = into.ends[at + 1] = 0;
    into.lines.appendAll(this.current);
    into.ends[at] = into.lines.size;
    for (let action = 0; action < actions.length; action++) this.merge(at, actions[action], after);
    const decay = this.decay[at];
    for (let line = 0; line < this.current.size; line++) this.current.slopes[line] *= decay;
  }

  /** Merges into the envelope every tail of `after` with this action put before it. */
  private merge(at: number, action: Inspector, { lines, ends }: Sweep): void {
    const { current, spare } = this;
    const { team, keeps, misses } = action;
    const latent = this.latent[at];
    const ownHeight = action.onGood * this.good[at] - (1 - keeps) * this.common;
    const ownSlope = action.onDefective - (1 - misses) * this.leftToFail;
    // Where no defect slips through, only the tail that is best without one can follow.
    const first = lines.lowestAt(-latent, ends[at + 1], ends[at]);
    const end = misses > 0 ? ends[at] : Math.min(ends[at], first + 1);
    spare.reset(-latent, 0);
    let old = 0;
    let lastHeight = Infinity;
    for (let next = first; next < end; next++) {
      const slope = ownSlope + misses * lines.slopes[next];
      const height =
        ownHeight + keeps * (lines.heights[next] - lines.slopes[next] * latent) + slope * latent;
      // Further tails are best only for more defects than this action can leave.
      if (height > lastHeight) break;
      lastHeight = height;
      old = this.carryOver(old, slope);
      if (!spare.takes(height, slope, this.negligible)) continue;
      const rest = team === REPLACE ? undefined : lines.tails[next];
      spare.add(height, slope, { time: this.ages[at], team, next: rest }, this.negligible);
    }
    this.carryOver(old, -Infinity);
    this.current = spare;
    this.spare = current;
  }

  /** Moves the envelope's own lines, from `line` on, for as long as they are at least this steep. */
  private carryOver(line: number, slope: number): number {
    const { size, heights, slopes, tails } = this.current;
    const { spare } = this;
    for (; line < size && slopes[line] >= slope; line++) {
      if (spare.takes(heights[line], slopes[line], 0))
        spare.add(heights[line], slopes[line], tails[line], 0);
    }
    return line;
  }
}
