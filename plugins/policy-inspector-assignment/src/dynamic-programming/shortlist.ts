import type { CohortTails } from './cohort-tails';
import type { Pile } from './piles';

/**
 * The tails that can be best at one age. A team weighs what a tail adds for a good unit against
 * what it adds for a pile of missed defects. So a tail can beat the one that is best for a good
 * unit only if it saves more on the pile than it loses there, and few do.
 */
export class Shortlist {
  count = 0;
  /** For each on the list: its index, and what it adds for a good unit and for the pile. */
  readonly tails: Int32Array;
  readonly forGood: Float64Array;
  readonly forPile: Float64Array;
  /** The least of each on the list. */
  leastForGood = 0.5;
  leastForPile = 0.5;
  /** What each tail from `first` on adds for a good unit, and the tail for which that is least. */
  private readonly all: Float64Array;
  private first = 0;
  private leader = 0;

  constructor(most: number) {
    this.tails = new Int32Array(most);
    [this.all, this.forGood, this.forPile] = [0, 1, 2].map(() => new Float64Array(most));
  }

  /** Ranks the tails from index `first` on for a unit that is good at an age. */
  open(after: CohortTails, at: number, first: number): void {
    const { all } = this;
    const { heights, reaching } = after;
    let least = Infinity;
    this.first = this.leader = first;
    for (let tail = first, end = reaching[at]; tail < end; tail++) {
      const value = (all[tail] = heights[tail] - after.upTo(tail, at));
      if (value < least) {
        least = value;
        this.leader = tail;
      }
    }
  }

  /**
   * Lists them for a pile at that age, which no tail prices below `floor`, and which counts for at
   * most `weight` good units.
   */
  draw(after: CohortTails, defects: Pile, floor: number, weight: number): void {
    const { all, tails, forGood, forPile, leader } = this;
    const least = all[leader];
    const toBeat = after.forPile(leader, defects);
    const limit = least + weight * (toBeat - floor);
    let count = 0;
    let leastPile = toBeat;
    for (let tail = this.first, end = after.reaching[defects.edges[0]]; tail < end; tail++) {
      if (all[tail] > limit && tail !== leader) continue;
      const pile = after.forPile(tail, defects);
      if (all[tail] - least >= weight * (toBeat - pile) && tail !== leader) continue;
      tails[count] = tail;
      forGood[count] = all[tail];
      forPile[count++] = pile;
      if (pile < leastPile) leastPile = pile;
    }
    this.count = count;
    this.leastForGood = least;
    this.leastForPile = leastPile;
  }
}
