import { Convolution } from './convolution';
import type { Defects } from './defects';
import type { Distribution } from './distribution';
import { ExponentialDelayTable } from './exponential-delay-table';
import { LifetimeTable } from './lifetime-table';
import { RELATIVE } from './mesh';

/** The exponential shortcut subtracts probabilities, so it cannot give a smaller one to 1e-6. */
const LEAST_SHORTCUT_FAILED = 1e-5;
/** It also multiplies their error by the mean delay, so `at` must be this many mean delays. */
const LEAST_SHORTCUT_AGE = 0.1;

/**
 * A unit that is good until X, defective for a further H, and then failed, for any independent X
 * and H. Probabilities are good to 1e-9, and times to 1e-9 of their scale; `failed` is also good
 * to a relative 1e-6 down to 1e-12. Tables are built on first use, and the lifetimes are not
 * called after that.
 */
export class DelayTimeModel {
  /** The delay's rate, or 0 if it is not exponential. */
  private readonly rate: number;
  private readonly sums: Defects = { working: 0.5, failed: 0.5, time: 0.5 };
  private shortcut: ExponentialDelayTable | undefined = undefined;
  private table: LifetimeTable | undefined = undefined;
  private convolution: Convolution | undefined = undefined;

  constructor(
    private readonly timeToDefect: Distribution,
    private readonly delayTime: Distribution,
  ) {
    this.rate = delayTime.constantHazard ?? 0;
  }

  /** P(X > t). */
  good(t: number): number {
    if (t === Infinity) return 0;
    if (this.rate > 0) return this.exponentialTable().read(t).good;
    return Math.min(Math.max(this.pointAt(t).survival, 0), 1);
  }

  /** The integral of P(X > x) from 0 to t, which may be Infinity. */
  goodTime(t: number): number {
    if (t === Infinity) return this.timeToDefect.mean;
    return this.rate > 0 ? this.exponentialTable().read(t).goodTime : this.pointAt(t).area;
  }

  /**
   * What has become at `at` of the defects that arise in (from, to], for from <= to <= at. `to` and
   * `at` may be Infinity. A `from` of 0 includes an atom of X at 0, even if `to` is 0 too.
   * The next call overwrites the object returned.
   */
  defects(from: number, to: number, at: number): Defects {
    const { sums } = this;
    if (from === Infinity || (from >= to && from > 0)) sums.working = sums.failed = sums.time = 0;
    else if (!this.takeShortcut(from, to, at)) {
      this.convolution ??= new Convolution(
        this.defectTable(),
        new LifetimeTable(this.delayTime, RELATIVE),
        sums,
      );
      // A time worked out in two ways may pass `at` by a rounding error.
      this.convolution.compute(from, to, Math.max(at, to));
    }
    return sums;
  }

  /**
   * With an exponential delay and G(t) = P(X <= t < X + H),
   * working = G(to) exp(-rate (at - to)) - G(from) exp(-rate (at - from)), and time = failed / rate.
   * Returns false where that is not accurate enough.
   */
  private takeShortcut(from: number, to: number, at: number): boolean {
    const { rate, sums } = this;
    if (!(rate * at >= LEAST_SHORTCUT_AGE)) return false;
    const table = this.exponentialTable();
    const end = table.read(to);
    let arisen = -end.good;
    let working = at === to ? end.defective : end.defective * Math.exp(-rate * (at - to));
    if (from > 0) {
      const start = table.read(from);
      arisen += start.good;
      working -= start.defective * Math.exp(-rate * (at - from));
    } else arisen += 1;
    sums.working = working > 0 ? working : 0;
    sums.failed = arisen - sums.working;
    sums.time = sums.failed / rate;
    return sums.failed >= LEAST_SHORTCUT_FAILED;
  }

  private pointAt(t: number): LifetimeTable['point'] {
    const table = this.defectTable();
    table.evaluate(table.index.find(t), t);
    return table.point;
  }

  private defectTable(): LifetimeTable {
    return (this.table ??= new LifetimeTable(this.timeToDefect, RELATIVE));
  }

  private exponentialTable(): ExponentialDelayTable {
    return (this.shortcut ??= new ExponentialDelayTable(this.timeToDefect, this.rate));
  }
}
