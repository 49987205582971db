import type { Random } from '@maintopt/numerics';

export type Verdict = 'better' | 'accepted' | 'rejected';

const REWARDS: Record<Verdict, number> = { better: 2, accepted: 1, rejected: -2 };

/**
 * The adaptive part: moves are drawn in proportion to a score that follows their success. A move
 * whose score runs out is frozen for some iterations, and then starts again at 1.
 */
export class MoveScores<Move> {
  private readonly entries: { move: Move; score: number; frozenUntil: number }[];
  private iteration = 0;

  constructor(
    moves: readonly Move[],
    private readonly limits: { readonly maxScore: number; readonly freezing: number },
  ) {
    this.entries = moves.map((move) => ({ move, score: 1, frozenUntil: 0 }));
  }

  /** Starts an iteration. If all usable moves are frozen, the first due to thaw is taken. */
  draw(random: Random, usable: (move: Move) => boolean): Move | undefined {
    this.iteration++;
    const possible = this.entries.filter(({ move }) => usable(move));
    const thaw = Math.max(this.iteration, Math.min(...possible.map((each) => each.frozenUntil)));
    const active = possible.filter(({ frozenUntil }) => frozenUntil <= thaw);
    let ticket = random.uniform() * active.reduce((sum, { score }) => sum + score, 0);
    return active.find(({ score }) => (ticket -= score) <= 0)?.move;
  }

  record(move: Move, verdict: Verdict): void {
    const entry = this.entries.find((each) => each.move === move);
    if (!entry) return;
    entry.score = Math.min(this.limits.maxScore, entry.score + REWARDS[verdict]);
    if (entry.score > 0) return;
    entry.score = 1;
    entry.frozenUntil = this.iteration + this.limits.freezing + 1;
  }
}
