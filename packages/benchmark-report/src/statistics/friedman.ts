import { chiSquareTail } from './chi-square';
import type { Ranking } from './mid-ranks';

export interface Friedman {
  readonly statistic: number;
  readonly degrees: number;
  readonly p: number;
}

/** The mean rank of each treatment over the blocks. */
export function meanRanks(blocks: readonly Ranking[]): number[] {
  return blocks[0].ranks.map(
    (_, index) => blocks.reduce((sum, { ranks }) => sum + ranks[index], 0) / blocks.length,
  );
}

/** Friedman's test, corrected for ties. There is none where every block is one tie. */
export function friedman(blocks: readonly Ranking[]): Friedman | undefined {
  const [n, k] = [blocks.length, blocks[0].ranks.length];
  const untied = n * (k ** 3 - k) - blocks.reduce((sum, { ties }) => sum + ties, 0);
  if (untied === 0) return undefined;
  const spread = meanRanks(blocks).reduce((sum, rank) => sum + (rank - (k + 1) / 2) ** 2, 0);
  const statistic = (12 * n ** 2 * (k - 1) * spread) / untied;
  return { statistic, degrees: k - 1, p: chiSquareTail(statistic, k - 1) };
}
