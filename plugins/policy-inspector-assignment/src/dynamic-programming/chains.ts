/** The distances between two ages of a plan at which the cost has a wall or a kink. */
export interface Catches {
  /** The least gap that the space allows. */
  readonly tie: number;
  /** The lengths of delay that have a probability of their own. */
  readonly delays: readonly number[];
}

/** A distance within this many ties of a catch is on it. */
const HELD = 4;

/** The chain of the first age, the start of the cycle, which cannot move. */
export const PINNED = -1;

/**
 * The ages of a plan, in groups that move as one. The best plans lie on walls and kinks: two looks
 * at one visit, or two actions just one fixed delay apart. With those distances held, the cost is
 * smooth.
 */
export class Chains {
  /** For each age, its chain. Chains are numbered in order of their first ages. */
  readonly of: number[];
  readonly count: number;

  constructor(
    readonly ages: readonly number[],
    private readonly catches: Catches,
  ) {
    const { tie, delays } = catches;
    const leaders = ages.map((_, at) => at);
    const leaderOf = (at: number): number => (leaders[at] === at ? at : leaderOf(leaders[at]));
    const join = (a: number, b: number) => {
      const [one, other] = [leaderOf(a), leaderOf(b)];
      leaders[Math.max(one, other)] = Math.min(one, other);
    };
    for (let at = 1; at < ages.length; at++) {
      if (this.isTied(at)) join(at - 1, at);
      for (const delay of delays) {
        for (let from = at - 1; from >= 0; from--) {
          const excess = ages[at] - ages[from] - delay;
          if (excess > HELD * tie) break;
          if (excess > -HELD * tie) join(from, at);
        }
      }
    }
    this.of = [];
    let count = PINNED;
    for (const at of ages.keys()) this.of.push(leaders[at] === at ? count++ : this.of[leaders[at]]);
    this.count = count;
  }

  /** Whether an age is at the same visit as the one before it. */
  isTied(at: number): boolean {
    return this.ages[at] - this.ages[at - 1] < HELD * this.catches.tie;
  }

  /** How far the looks of a visit that is one fixed delay from the start run past that delay. */
  get overrun(): number {
    const { ages, catches } = this;
    const overruns = catches.delays.map((delay) => {
      let last = ages.findLastIndex((age) => Math.abs(age - delay) < HELD * catches.tie);
      if (last < 0) return 0;
      while (this.isTied(last + 1)) last++;
      return ages[last] - delay;
    });
    return Math.max(0, ...overruns);
  }

  /** For each age, the longer of the gaps on either side of its visit. */
  visitGaps(): number[] {
    const { ages } = this;
    return ages.map((age, at) => {
      let [first, next] = [at, at + 1];
      while (this.isTied(first)) first--;
      while (this.isTied(next)) next++;
      return Math.max(age - (ages[first - 1] ?? 0), (ages[next] ?? age) - age);
    });
  }

  /** From a number for each age, their sum for each chain. */
  sum(byAge: readonly number[]): number[] {
    const sums = new Array<number>(this.count).fill(0);
    for (let at = 0; at < byAge.length; at++) {
      if (this.of[at] !== PINNED) sums[this.of[at]] += byAge[at];
    }
    return sums;
  }

  /** From a number for each age, the least for each chain. */
  least(byAge: readonly number[]): number[] {
    const least = new Array<number>(this.count).fill(Infinity);
    this.of.forEach((chain, at) => {
      if (chain !== PINNED) least[chain] = Math.min(least[chain], byAge[at]);
    });
    return least;
  }

  /** From a number for each chain, one for each age. */
  spread(byChain: readonly number[]): number[] {
    return this.of.map((chain) => (chain === PINNED ? 0 : byChain[chain]));
  }
}

/**
 * The shares of a move at which the ages meet a kink, rising, and at which it ends. Ages cannot pass
 * each other, so the first tie ends it.
 */
export function stopsAlong(
  ages: readonly number[],
  move: readonly number[],
  { tie, delays }: Catches,
): { kinks: number[]; end: number } {
  let end = 1;
  const kinks: number[] = [];
  for (let at = 1; at < ages.length; at++) {
    const closing = move[at - 1] - move[at];
    if (closing > 0) end = Math.min(end, (ages[at] - ages[at - 1] - tie) / closing);
    for (const delay of delays) {
      for (let from = at - 1; from >= 0 && ages[at] - ages[from] < 2 * delay; from--) {
        const share = (ages[at] - ages[from] - delay) / (move[from] - move[at]);
        if (share > 0 && share < end) kinks.push(share);
      }
    }
  }
  return { kinks: kinks.filter((share) => share < end).sort((a, b) => a - b), end };
}
