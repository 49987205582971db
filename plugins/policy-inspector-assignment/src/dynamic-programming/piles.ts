import type { Team } from '../parameters';
import type { Schedule } from '../plan';
import { visitsOf } from './grid';
import { MOST_LOOKS } from './recursion';

/**
 * The defects that an inspection may meet. Of those that arose between the ages `edges[k + 1]` and
 * `edges[k]`, by index, the share `weights[k]` is still there for each good unit.
 */
export interface Pile {
  readonly edges: readonly number[];
  readonly weights: readonly number[];
  /** The recursion keeps the best tail for each share of the pile: what earlier looks have left. */
  readonly shares: readonly number[];
}

/** Piles for any plan: all the defects of so many cells. */
const PLAIN = [
  { cells: 4, shares: [1] },
  { cells: 30, shares: [0.2, 1] },
];
/** The cells of the usual pile, where no plan gives it. */
const USUAL_CELLS = 10;
const REPEATED_LOOKS = [0.003, 0.03, 0.2, 1];
/** Within these, the share that a visit's team misses spreads the shares as well, and more aptly. */
const [LEAST_SLIP, MOST_SLIP] = [0.1, 0.6];
/** A plan's pile is followed back for so many visits, or until so little is left. */
const DEPTH = 6;
const LEAST_WEIGHT = 2e-3;

/**
 * For each age, the piles to prepare for. With a sharp delay, the old defects that were missed are
 * the ones about to fail. So one pile is that of the nearest visit of a good plan, if there is one.
 */
export function pilesOf(
  ages: readonly number[],
  teams: readonly Team[],
  plan?: Schedule,
): Pile[][] {
  const visits = plan ? [0, ...visitsOf(plan).filter((age) => age < Infinity)] : [0];
  const slips = visits.map(() => 1);
  const looks = visits.map(() => 0);
  const shares = visits.map(() => REPEATED_LOOKS);
  plan?.inspections.times.forEach((time, at) => {
    const { falseNegative, falsePositive } = teams[plan.inspections.choices[at]];
    const slip = Math.min(1, falseNegative / (1 - falsePositive) || 0);
    const visit = nearest(visits, time);
    slips[visit] *= slip;
    // Enough for the looks that the visit has, and for one more.
    const length = Math.min(MOST_LOOKS, Math.max(REPEATED_LOOKS.length, ++looks[visit] + 1));
    if (slip > LEAST_SLIP && slip < MOST_SLIP) {
      shares[visit] = Array.from({ length }, (_, look) => slip ** (length - 1 - look));
    }
  });

  const planned = (at: number): Pile => {
    const visit = Math.max(1, nearest(visits, ages[at]));
    const edges = [at];
    const weights: number[] = [];
    for (let back = visit - 1, weight = 1; back >= 0; weight *= slips[back--]) {
      if (weights.length === DEPTH || weight < LEAST_WEIGHT) break;
      const since = back > 0 ? nearest(ages, visits[back] + ages[at] - visits[visit]) : 0;
      edges.push(Math.min(since, at - 1));
      weights.push(weight);
    }
    return { edges, weights, shares: shares[visit] };
  };
  return ages.map((age, at) => {
    const plain = (cells: number, shares: number[]) => ({
      edges: [at, Math.max(0, at - cells)],
      weights: [1],
      shares,
    });
    const usual =
      visits.length > 1 && age > 0 && age < Infinity
        ? planned(at)
        : plain(USUAL_CELLS, REPEATED_LOOKS);
    return [usual, ...PLAIN.map(({ cells, shares }) => plain(cells, shares))];
  });
}

/** The amount in a pile, from the amounts up to each age. */
export function amountIn({ edges, weights }: Pile, upTo: Float64Array): number {
  let amount = 0;
  for (let k = 0; k < weights.length; k++)
    amount += weights[k] * (upTo[edges[k]] - upTo[edges[k + 1]]);
  return amount;
}

/** The index of the nearest in a rising list. */
function nearest(values: readonly number[], value: number): number {
  let [low, high] = [0, values.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle;
    else high = middle;
  }
  return value - values[low] <= values[high] - value ? low : high;
}
