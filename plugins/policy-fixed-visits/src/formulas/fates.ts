import type { Asset } from '../parameters';
import type { Span } from '../span';
import { NEGLIGIBLE, type Stretches } from './stretches';

/** Visits summed one by one beyond the settled age, so that what is left is smooth at their scale. */
export const SMOOTH_AFTER = 100;

/** What becomes of some of the defects, up to their replacement, as a mean over all new units. */
export class Fate {
  failed = 0;
  defectiveTime = 0;
  downtime = 0;
  /** Inspections paid for, of these defects and of the units found good beside them. */
  inspections = 0;

  clear(): this {
    this.failed = this.defectiveTime = this.downtime = this.inspections = 0;
    return this;
  }

  add(other: Fate, times = 1): this {
    this.failed += times * other.failed;
    this.defectiveTime += times * other.defectiveTime;
    this.downtime += times * other.downtime;
    this.inspections += times * other.inspections;
    return this;
  }
}

/** The fate of the defects that arise between two visits. Each call overwrites the last one's. */
export class Fates {
  private readonly fate = new Fate();

  constructor(
    private readonly asset: Asset,
    private readonly span: Span,
    private readonly stretches: Stretches,
  ) {}

  /** Visit `last` inspects. Visit `next` is the one after it that inspects, or else replaces. */
  untilInspection(first: number, last: number, next: number, nextInspects: boolean): Fate {
    const { fate, stretches } = this;
    const { defaultProbability: chance, defaultRule } = this.asset;
    const stretch = stretches.between(first, last);
    const failed = stretch.failed.after(last - first);
    fate.clear();
    fate.inspections = stretches.goodAt(last) + stretch.defective.after(last - first);
    this.addLeftAlone(first, last, 1 - chance);
    if (chance === 0) return fate;

    // Those put off are the defects of this stretch run on, less those that arise after its end.
    const done = defaultRule === 'published' ? next : last + 1;
    this.addLeftAlone(first, done, chance);
    this.addLeftAlone(last, done, -chance);
    fate.downtime += chance * stretches.interval * failed;
    if (defaultRule === 'published') {
      const justFailed = failed - stretch.failed.after(last - first - 1);
      const foundAgain = nextInspects
        ? stretch.defective.after(next - first) -
          stretches.between(last, next).defective.after(next - last)
        : 0;
      fate.inspections += chance * (justFailed + foundAgain);
    }
    return fate;
  }

  /** Visit `last` replaces, or is Infinity. A failure in the interval before it is not put off. */
  untilReplacement(first: number, last: number): Fate {
    const { fate, stretches } = this;
    fate.clear();
    this.addLeftAlone(first, last, 1);
    const failedEarlier =
      last < Infinity ? stretches.between(first, last).failed.after(last - first - 1) : fate.failed;
    fate.downtime += this.asset.defaultProbability * stretches.interval * failedEarlier;
    return fate;
  }

  /** Adds a share of the defects that arise after `first`, with no default before `last`. */
  private addLeftAlone(first: number, last: number, share: number): void {
    if (last === Infinity) return this.addLeftForEver(first, share);
    const { fate } = this;
    const stretch = this.stretches.between(first, last);
    fate.failed += share * stretch.failed.after(last - first);
    fate.defectiveTime += share * stretch.defectiveTime.after(last - first);
    fate.downtime += share * stretch.waiting.after(last - first);
  }

  /**
   * All fail in the end. Those that outlast the readings wait about half an interval: the
   * Euler-Maclaurin formula, to its first correction.
   */
  private addLeftForEver(first: number, share: number): void {
    const { fate, stretches } = this;
    const { interval } = stretches;
    const settled = Math.max(first, Math.ceil(this.span.settled / interval));
    const { waiting, working, fall } = stretches.between(first, settled + SMOOTH_AFTER);
    const good = stretches.goodAt(first);
    fate.failed += share * good;
    fate.defectiveTime += share * good * this.asset.delayTime.mean;
    const waitingLater = working > NEGLIGIBLE ? interval * (working / 2 + fall / 12) : 0;
    fate.downtime += share * (waiting.last + waitingLater);
  }
}
