import { hasFailed, resultOf } from '../outcome';
import type { RunRecord } from '../run-record';
import { median } from '../statistics/median';
import type { Progress } from './progress';
import type { Tally } from './summary';
import { TARGETS } from './targets';

/** Sums over a set of runs. It keeps one number a run, for the median. */
export class RunTotals {
  readonly gaps: number[] = [];
  private readonly counts = { failed: 0, infeasible: 0, reached: 0 };
  private evaluations = 0;
  private seconds = 0;
  private readonly efforts = TARGETS.map((target) => ({ target, spent: 0, successes: 0 }));

  constructor(private readonly budget: number) {}

  /** `targets` are the first of `TARGETS`. */
  add(run: RunRecord, progress: Progress, targets: readonly number[]): void {
    const gap = progress.at(-1)?.gap ?? Infinity;
    this.gaps.push(gap);
    if (hasFailed(run)) this.counts.failed++;
    else if (resultOf(run) === undefined) this.counts.infeasible++;
    else if (gap <= targets[targets.length - 1]) this.counts.reached++;
    if (!hasFailed(run)) {
      this.evaluations += run.evaluations;
      this.seconds += run.seconds;
    }

    // A run that crashes at once must not pass for a cheap one.
    const whole = hasFailed(run) ? this.budget : run.evaluations;
    targets.forEach((target, index) => {
      const hit = progress.find((gain) => gain.gap <= target);
      this.efforts[index].spent += Math.max(1, hit?.evaluations ?? whole);
      if (hit) this.efforts[index].successes++;
    });
  }

  tally(): Tally {
    const runs = this.gaps.length;
    const ended = runs - this.counts.failed;
    const mean =
      ended > 0
        ? { evaluations: this.evaluations / ended, seconds: this.seconds / ended }
        : undefined;
    return { runs, ...this.counts, medianGap: median(this.gaps), mean };
  }

  /** For each target tried: what all runs spent until they met it or ended, per run that met it. */
  runningTimes(): { target: number; evaluations: number }[] {
    return this.efforts
      .filter(({ spent }) => spent > 0)
      .map(({ target, spent, successes }) => ({ target, evaluations: spent / successes }));
  }
}
