import type { ExponentialDelay } from '../formulas/exponential-delay';
import type { Prices } from '../prices';
import {
  type Inspector,
  NEVER,
  type Priced,
  type Recursion,
  REPLACE,
  type Tail,
} from './recursion';

/** The states at which the best line is kept, as shares of G. Most states met are small. */
const STATES = 12;
const SHARES = Float64Array.from({ length: STATES }, (_, state) => (state / (STATES - 1)) ** 1.5);

/** For each age and state, the best line just after that age, and the tail that it stands for. */
class Lines {
  readonly heights: Float64Array;
  readonly slopes: Float64Array;
  readonly tails: Tail[];

  constructor(ages: number) {
    this.heights = new Float64Array(ages * STATES);
    this.slopes = new Float64Array(ages * STATES);
    this.tails = new Array<Tail>(ages * STATES).fill(NEVER);
  }
}

/**
 * The recursion for an exponential delay. The state at age t is x, the chance of a defect over the
 * chance of no false alarm; it lies between 0 and G(t). With L the price of a defect left to fail,
 * what a given tail still adds to the priced cycle is a line in x:
 *
 *     L * (R(t) + x) - prices.time * integral of R up to t + height + slope * (x - G(t)).
 *
 * Between actions the height stays and the slope decays at the delay's rate, so one sweep carries
 * the lower envelope of all tails backward, adding those that act at each age. It is pruned to the
 * best line at each of STATES states, so a sweep takes O(ages * teams).
 */
export class ExponentialRecursion implements Recursion {
  private readonly good: Float64Array;
  private readonly goodTime: Float64Array;
  private readonly latent: Float64Array;
  private readonly decay: Float64Array;
  private readonly meanGoodTime: number;
  private readonly rate: number;
  private readonly lines: Lines;
  /** For each state, the value of the best line so far at the age in hand. */
  private readonly least = new Float64Array(STATES);

  constructor(
    { table, rate }: ExponentialDelay,
    private readonly ages: readonly number[],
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
    this.lines = new Lines(ages.length);
  }

  best(prices: Prices, inspectors: readonly Inspector[]): Priced {
    return this.sweep(prices, inspectors, this.lines, this.lines, true);
  }

  *byCount(prices: Prices, inspectors: readonly Inspector[]): Iterable<Priced> {
    let [done, spare] = [new Lines(this.ages.length), new Lines(this.ages.length)];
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
    after: Lines,
    into: Lines,
    mayEnd: boolean,
  ): Priced {
    const leftToFail = prices.failed + prices.time / this.rate;
    const last = this.ages.length - 1;
    into.heights.fill(mayEnd ? prices.time * this.meanGoodTime : Infinity, last * STATES);
    into.slopes.fill(0, last * STATES);
    into.tails.fill(NEVER, last * STATES);
    for (let at = last; at > 0; at--) {
      const common = leftToFail * this.good[at] - prices.time * this.goodTime[at];
      this.wait(at, into);
      if (mayEnd) this.replace(at, into, prices.reachedAge, leftToFail, common);
      for (const inspector of inspectors) {
        this.inspect(at, inspector, after, into, leftToFail, common);
      }
    }
    let best = 0;
    for (let state = 1; state < STATES; state++) {
      if (into.heights[state] < into.heights[best]) best = state;
    }
    return { tail: into.tails[best], value: leftToFail + into.heights[best] };
  }

  /** Starts the lines before an age with the best of those after it. */
  private wait(at: number, { heights, slopes, tails }: Lines): void {
    const latent = this.latent[at];
    let line = at * STATES;
    for (let state = 0; state < STATES; state++) {
      const offset = (SHARES[state] - 1) * latent;
      line = lowest(heights, slopes, line, (at + 1) * STATES, offset);
      const slot = (at - 1) * STATES + state;
      this.least[state] = heights[line] + slopes[line] * offset;
      heights[slot] = heights[line];
      slopes[slot] = slopes[line] * this.decay[at];
      tails[slot] = tails[line];
    }
  }

  private replace(at: number, into: Lines, price: number, leftToFail: number, common: number) {
    const latent = this.latent[at];
    const slope = price - leftToFail;
    const height = price * this.good[at] - common + slope * latent;
    let tail: Tail | undefined;
    for (let state = 0; state < STATES; state++) {
      const value = height + slope * (SHARES[state] - 1) * latent;
      if (!(value < this.least[state])) continue;
      tail ??= { time: this.ages[at], team: REPLACE, next: undefined };
      this.keep(at, state, into, value, height, slope, tail);
    }
  }

  private inspect(
    at: number,
    { team, keeps, misses, onGood, onDefective }: Inspector,
    { heights, slopes, tails }: Lines,
    into: Lines,
    leftToFail: number,
    common: number,
  ): void {
    const latent = this.latent[at];
    const ownHeight = onGood * this.good[at] - (1 - keeps) * common;
    const ownSlope = onDefective - (1 - misses) * leftToFail;
    const carried = keeps > 0 ? misses / keeps : 1;
    let line = at * STATES;
    for (let state = 0; state < STATES; state++) {
      const offset = (carried * SHARES[state] - 1) * latent;
      line = lowest(heights, slopes, line, (at + 1) * STATES, offset);
      const slope = ownSlope + misses * slopes[line];
      const height = ownHeight + keeps * (heights[line] - slopes[line] * latent) + slope * latent;
      const value = height + slope * (SHARES[state] - 1) * latent;
      if (!(value < this.least[state])) continue;
      const tail = { time: this.ages[at], team, next: tails[line] };
      this.keep(at, state, into, value, height, slope, tail);
    }
  }

  private keep(
    at: number,
    state: number,
    into: Lines,
    value: number,
    height: number,
    slope: number,
    tail: Tail,
  ): void {
    const slot = (at - 1) * STATES + state;
    this.least[state] = value;
    into.heights[slot] = height;
    into.slopes[slot] = slope * this.decay[at];
    into.tails[slot] = tail;
  }
}

/** The lowest line at an offset, from `line` on. Lines are in the order of the states they won. */
function lowest(
  heights: Float64Array,
  slopes: Float64Array,
  line: number,
  end: number,
  offset: number,
): number {
  let best = line;
  let least = heights[line] + slopes[line] * offset;
  for (let next = line + 1; next < end; next++) {
    const value = heights[next] + slopes[next] * offset;
    if (value > least) break;
    best = next;
    least = value;
  }
  return best;
}
