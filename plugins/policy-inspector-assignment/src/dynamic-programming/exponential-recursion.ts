import type { ExponentialDelay } from '../formulas/exponential-delay';
import type { Prices } from '../prices';
import { ALL_AGES, type Corridor, isOpen } from './corridor';
import { Envelope } from './envelope';
import { Lines } from './lines';
import { type Inspector, NEVER, type Priced, type Recursion, REPLACE } from './recursion';

/** The envelopes just after each age, end to end: that of age `at` is from [at + 1] to [at]. */
class Layer {
  readonly lines = new Lines();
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
  private readonly envelope = new Envelope();
  private readonly offered = new Lines();
  private leftToFail = 0.5;
  /** The part of every line at the age in hand that depends on neither the tail nor the state. */
  private common = 0.5;

  constructor(
    { table, rate }: ExponentialDelay,
    readonly ages: readonly number[],
    /** A new tail must gain this share of a replacement's price. */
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
  }

  best(prices: Prices, inspectors: readonly Inspector[]): Priced {
    return this.sweep(prices, inspectors);
  }

  *byCount(prices: Prices, inspectors: readonly Inspector[], within?: Corridor): Iterable<Priced> {
    let [done, spare] = [new Layer(this.ages.length), new Layer(this.ages.length)];
    yield this.sweep(prices, [], done, undefined, within?.window(0));
    for (let left = 1; ; left++) {
      yield this.sweep(prices, inspectors, spare, done, within?.window(left));
      [done, spare] = [spare, done];
    }
  }

  /**
   * Records its envelopes in `into`, if given. With `after`, it makes the tails that are one
   * inspection longer than those; without, any tail of its own may follow an inspection.
   */
  private sweep(
    prices: Prices,
    inspectors: readonly Inspector[],
    into?: Layer,
    after?: Layer,
    window = ALL_AGES,
  ): Priced {
    const { envelope } = this;
    const { lines } = envelope;
    const { reachedAge } = prices;
    this.leftToFail = prices.failed + prices.time / this.rate;
    envelope.clear(this.resolution * Math.abs(reachedAge || prices.time * this.meanGoodTime));
    if (into) into.lines.size = 0;
    if (!after) lines.append(prices.time * this.meanGoodTime, 0, NEVER);
    // Replacing is an inspection that keeps no unit and misses no defect.
    const replace = {
      team: REPLACE,
      keeps: 0,
      misses: 0,
      onGood: reachedAge,
      onDefective: reachedAge,
    };
    const actions = after ? inspectors : [...inspectors, replace];
    for (let at = this.ages.length - 1; at > 0; at--) {
      this.common = this.leftToFail * this.good[at] - prices.time * this.goodTime[at];
      if (into) {
        into.lines.appendFrom(lines, envelope.first);
        into.ends[at] = into.lines.size;
      }
      const open = isOpen(window, this.ages, at);
      for (let action = 0; open && action < actions.length; action++) {
        if (after)
          this.precede(at, actions[action], after.lines, after.ends[at + 1], after.ends[at]);
        else this.precede(at, actions[action], lines, envelope.first, lines.size);
        envelope.merge(this.offered);
      }
      envelope.rescale(this.decay[at], -this.latent[at - 1]);
    }
    if (lines.size === 0) return { tail: NEVER, value: Infinity };
    const last = lines.size - 1;
    return { tail: lines.tails[last], value: this.leftToFail + lines.heights[last] };
  }

  /** Offers the tails of an envelope, each with an action put before it. */
  private precede(at: number, action: Inspector, lines: Lines, first: number, end: number): void {
    const { offered } = this;
    const { team, keeps, misses } = action;
    const { heights, slopes, tails } = lines;
    const latent = this.latent[at];
    const ownHeight = action.onGood * this.good[at] - (1 - keeps) * this.common;
    const ownSlope = action.onDefective - (1 - misses) * this.leftToFail;
    offered.size = 0;
    for (let next = first, lastHeight = Infinity; next < end; next++) {
      const slope = ownSlope + misses * slopes[next];
      const height = ownHeight + keeps * (heights[next] - slopes[next] * latent) + slope * latent;
      // Further tails are best only for more defects than this action can leave.
      if (height >= lastHeight) break;
      lastHeight = height;
      const rest = team === REPLACE ? undefined : tails[next];
      offered.append(height, slope, { time: this.ages[at], team, next: rest });
    }
  }
}
