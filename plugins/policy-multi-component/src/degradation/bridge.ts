import type { Random } from '@maintopt/numerics';

/**
 * The share of its rise over a span that a standard gamma process makes in the part `before`, with
 * `after` left. It is beta distributed, whatever the rise.
 */
export function bridgeShare(before: number, after: number, random: Random): number {
  const head = random.gamma(before);
  const total = head + random.gamma(after);
  // Both draws underflow only over a span so short that one jump makes all of its rise.
  return total > 0 ? head / total : Number(random.uniform() * (before + after) < before);
}

/**
 * How far a standard gamma process had risen just before the jump that took it past `rise` at `time`.
 *
 * With y that level, x = rise - y and j the jump's excess over x, the density of (y, j) is that of
 * X(time) times the Levy density of the jump: y^(time - 1) e^-j / (x + j), up to a factor. It is
 * drawn by rejection from y^(time - 1) e^-j / (2 sqrt(x j)), a beta times a gamma, which is never less.
 */
export function riseBeforePassage(rise: number, time: number, random: Random): number {
  for (;;) {
    const head = random.gamma(time);
    const tail = random.normal() ** 2 / 2;
    const excess = random.normal() ** 2 / 2;
    const short = (rise * tail) / (head + tail);
    if (random.uniform() * (short + excess) <= 2 * Math.sqrt(short * excess)) return rise - short;
  }
}
