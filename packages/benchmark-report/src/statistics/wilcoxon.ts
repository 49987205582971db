import { chiSquareTail } from './chi-square';
import { midRanks } from './mid-ranks';

export interface Wilcoxon {
  /** The rank sums of the negative and of the positive differences. */
  readonly below: number;
  readonly above: number;
  /** Two-sided. */
  readonly p: number;
}

const MAX_EXACT = 50;

/**
 * Wilcoxon's signed-rank test. Differences within `tolerance` of 0 are dropped; if all are, there
 * is no test. Up to 50 differences p is exact, ties included; beyond, it is from the normal law.
 */
export function wilcoxon(differences: readonly number[], tolerance = 0): Wilcoxon | undefined {
  const kept = differences.filter((each) => Math.abs(each) > tolerance);
  const n = kept.length;
  if (n === 0) return undefined;
  const { ranks, ties } = midRanks(kept.map(Math.abs), tolerance);
  const above = ranks.reduce((sum, rank, index) => (kept[index] > 0 ? sum + rank : sum), 0);
  const below = (n * (n + 1)) / 2 - above;
  if (n <= MAX_EXACT) {
    return { below, above, p: Math.min(1, 2 * lowerTail(ranks, Math.min(below, above))) };
  }
  const variance = (n * (n + 1) * (2 * n + 1)) / 24 - ties / 48;
  return { below, above, p: chiSquareTail(((above - below) / 2) ** 2 / variance, 1) };
}

/** P(sum <= limit) where each rank joins the sum on the toss of a coin. Doubled ranks are whole. */
function lowerTail(ranks: readonly number[], limit: number): number {
  const ways = new Float64Array(2 * limit + 1);
  ways[0] = 1;
  for (const rank of ranks) {
    for (let sum = 2 * limit; sum >= 2 * rank; sum--) ways[sum] += ways[sum - 2 * rank];
  }
  return ways.reduce((total, each) => total + each) / 2 ** ranks.length;
}
