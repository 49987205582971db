import type { Tail } from './recursion';

/** The tails of one sweep, latest first, each priced for every cohort of defects before it. */
export class CohortTails {
  readonly tails: Tail[] = [];
  /** The index of the age at which each starts. */
  readonly ages: number[] = [];
  /** What each adds for a unit that is good from age 0 until the tail's first action. */
  readonly heights: number[] = [];
  /** At [starts[tail] + age]: what the tail adds for all defects that arose up to that age. */
  cohorts: Float64Array;
  readonly starts: number[] = [];
  /** At [age]: the number of tails that start at it or later. */
  readonly reaching: Int32Array;
  private used = 0;

  constructor(ages: number) {
    this.cohorts = new Float64Array(ages * ages);
    this.reaching = new Int32Array(ages + 1);
  }

  clear(): void {
    this.used = this.tails.length = this.ages.length = this.heights.length = this.starts.length = 0;
  }

  /** Adds a tail but for its height, and returns where in `cohorts` to write its prices. */
  add(tail: Tail, age: number): number {
    const start = this.used;
    this.used += age + 1;
    if (this.used > this.cohorts.length) {
      const larger = new Float64Array(2 * this.used);
      larger.set(this.cohorts);
      this.cohorts = larger;
    }
    this.tails.push(tail);
    this.ages.push(age);
    this.starts.push(start);
    return start;
  }
}
