import type { Pile } from './piles';
import type { Tail } from './recursion';

/** The tails of one sweep, latest first, each priced for every cohort of defects before it. */
export class CohortTails {
  readonly tails: Tail[] = [];
  /** The index of the age at which each starts. */
  readonly ages: number[] = [];
  /** What each adds for a unit that is good from age 0 until the tail's first action. */
  readonly heights: number[] = [];
  /** At [age]: the number of tails that start at it or later. */
  readonly reaching: Int32Array;
  /** At [origins[tail] + age]: Q of that tail and age. None is kept before `spent[tail]`, where it is 0. */
  cohorts: Float64Array;
  readonly origins: Int32Array;
  readonly spent: Int32Array;
  private readonly lowest: number[] = [];
  private used = 0;

  constructor(ages: number, most: number) {
    this.cohorts = new Float64Array(32 * ages);
    this.reaching = new Int32Array(ages + 1);
    this.origins = new Int32Array(most);
    this.spent = new Int32Array(most);
  }

  clear(): void {
    this.used = this.tails.length = this.ages.length = this.heights.length = this.lowest.length = 0;
  }

  /** Q: what a tail adds for the defects that arose up to an age, beyond leaving them to fail. */
  upTo(tail: number, age: number): number {
    return this.cohorts[this.origins[tail] + Math.max(age, this.spent[tail])];
  }

  /** The number of tails that start after all the defects up to an age have failed. They come first. */
  tooLateFor(age: number): number {
    let low = 0;
    let high = this.tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spent[middle] >= age) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The tail of least height among the first so many. */
  lowestAmong(count: number): number {
    const { heights, lowest } = this;
    for (let tail = lowest.length; tail < count; tail++) {
      lowest.push(tail > 0 && heights[lowest[tail - 1]] <= heights[tail] ? lowest[tail - 1] : tail);
    }
    return lowest[count - 1];
  }

  /** What a tail adds for a pile. */
  forPile(tail: number, { edges, weights }: Pile): number {
    const { cohorts } = this;
    const origin = this.origins[tail];
    const spent = this.spent[tail];
    let sum = 0;
    for (let k = 0, later = 0; k < edges.length && edges[k] > spent; k++) {
      const weight = k < weights.length ? weights[k] : 0;
      sum += (weight - later) * cohorts[origin + edges[k]];
      later = weight;
    }
    return sum;
  }

  /** Adds a tail but for its height and its Q after `spent`. Returns its origin. */
  add(tail: Tail, age: number, spent: number): number {
    const origin = this.used - spent;
    this.used = origin + age + 1;
    if (this.used > this.cohorts.length) {
      const larger = new Float64Array(2 * this.used);
      larger.set(this.cohorts);
      this.cohorts = larger;
    }
    const index = this.tails.push(tail) - 1;
    this.ages.push(age);
    this.origins[index] = origin;
    this.spent[index] = spent;
    this.cohorts[origin + spent] = 0;
    return origin;
  }
}
