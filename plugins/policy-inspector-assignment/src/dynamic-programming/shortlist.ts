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
  /** The same, if it saved as much on the pile as on all the defects that have arisen. */
  private readonly hopes: Float64Array;
  private weight = 0.5;
  private first = 0;
  private leader = 0;

  constructor(most: number) {
    this.tails = new Int32Array(most);
    [this.all, this.hopes, this.forGood, this.forPile] = [0, 1, 2, 3].map(
      () => new Float64Array(most),
    );
  }

  /**
   * Ranks the tails from index `first` on for a unit that is good at an age, where a pile counts for
   * at most `weight` good units. Of those that start too late to meet any pile, the lowest will do.
   */
  open(after: CohortTails, at: number, first: number, weight: number): void {
    const { all, hopes } = this;
    const { heights, reaching } = after;
    const tooLate = after.tooLateFor(at);
    let leader = tooLate > 0 ? after.lowestAmong(tooLate) : first;
    let least = tooLate > 0 ? (all[leader] = heights[leader]) : Infinity;
    this.first = Math.max(first, tooLate);
    for (let tail = this.first, end = reaching[at]; tail < end; tail++) {
      const forAll = after.upTo(tail, at);
      const value = (all[tail] = heights[tail] - forAll);
      hopes[tail] = forAll < 0 ? value + weight * forAll : -Infinity;
      if (value < least) {
        least = value;
        leader = tail;
      }
    }
    this.leader = leader;
    this.weight = weight;
  }

  /** Lists them for a pile at that age, which no tail prices below `floor`. */
  draw(after: CohortTails, defects: Pile, floor: number): void {
    const { all, hopes, tails, forGood, forPile, leader, weight } = this;
    const least = all[leader];
    const toBeat = after.forPile(leader, defects);
    const bar = least + weight * toBeat;
    const limit = bar - weight * floor;
    tails[0] = leader;
    forGood[0] = least;
    forPile[0] = toBeat;
    let count = 1;
    let leastPile = toBeat;
    for (let tail = this.first, end = after.reaching[defects.edges[0]]; tail < end; tail++) {
      if (hopes[tail] > bar || all[tail] > limit) continue;
      const pile = after.forPile(tail, defects);
      if (all[tail] - least >= weight * (toBeat - pile)) continue;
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
