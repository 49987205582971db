import { type DelayTimeModel, type DiscountedDelayTime, integrate } from '@maintopt/numerics';
import type { Asset } from '../parameters';
import type { Schedule } from '../schedule';
import { forEachInterval, LONGEST_WAIT, unclaimed } from './intervals';

const TOLERANCE = 1e-7;
/** The delay-time tables resolve no smaller probability. */
const NEGLIGIBLE = 1e-19;
/** A long range is cut at ages that grow by this factor, so that its start is not overlooked. */
const GRADING = 8;

/** Integrals over age in which nothing cancels: slower than `Balance`, but right when small. */
export class Quadrature {
  private readonly rate: number;
  /** The shorter of the two stages. */
  private readonly scale: number;
  private readonly defectAtoms: number[];
  private readonly delayAtoms: number[];

  constructor(
    asset: Asset,
    private readonly model: DelayTimeModel,
    private readonly discounted: DiscountedDelayTime,
  ) {
    this.rate = asset.opportunityRate;
    this.defectAtoms = (asset.timeToDefect.atoms ?? []).map(({ time }) => time);
    this.delayAtoms = (asset.delayTime.atoms ?? []).map(({ time }) => time);
    this.scale = Math.min(...[asset.timeToDefect.mean, asset.delayTime.mean].filter(Boolean));
  }

  /**
   * The chance of failure. With F the failures since the interval began, had there been no
   * opportunities, the integral of w dF is, by parts, w F at its end plus that of rate x w F.
   */
  failed(schedule: Schedule): number {
    const { model, rate } = this;
    let sum = 0;
    forEachInterval(schedule, rate, this.discounted, (from, to, weight) => {
      const failedBy = (age: number) => model.defects(from, age, age).failed;
      const most = failedBy(to);
      sum += weight * unclaimed(schedule, rate, to) * most;
      if (most === 0) return;
      const allowed = (NEGLIGIBLE + TOLERANCE * sum) / (weight * rate);
      sum += weight * rate * this.overWindow(schedule, from, to, failedBy, allowed);
    });
    return sum;
  }

  /** The time that a cycle spends before `opportunitiesFrom`, and from then on. */
  times(schedule: Schedule): { before: number; after: number } {
    const { model } = this;
    const { opportunitiesFrom, replaceAt } = schedule;
    const times = { before: model.goodTime(Math.min(opportunitiesFrom, replaceAt)), after: 0 };
    forEachInterval(schedule, this.rate, this.discounted, (from, to, weight) => {
      const end = Math.min(to, opportunitiesFrom);
      if (from < end) times.before += weight * model.defects(from, end, end).time;
      const alive = (age: number) => model.good(age) + model.defects(from, age, age).working;
      const allowed = (TOLERANCE * times.after) / weight;
      times.after += weight * this.overWindow(schedule, from, to, alive, allowed);
    });
    return times;
  }

  /** The integral of w f over the part of an interval that lies in the window. */
  private overWindow(
    schedule: Schedule,
    from: number,
    to: number,
    f: (age: number) => number,
    absoluteTolerance: number,
  ): number {
    const start = Math.max(from, schedule.opportunitiesFrom);
    if (!(start < to)) return 0;
    const { rate } = this;
    // In the time since `start`, which keeps its digits however short the wait.
    const length = Math.min(to - start, LONGEST_WAIT / rate);
    const integrand = (elapsed: number) => Math.exp(-rate * elapsed) * f(start + elapsed);
    const share = unclaimed(schedule, rate, start);
    if (share === 0) return 0;
    return (
      share *
      integrate(integrand, 0, length, {
        relativeTolerance: TOLERANCE,
        absoluteTolerance: absoluteTolerance / share,
        breakpoints: this.breakpoints(from, start, length),
      })
    );
  }

  /** The integrand turns where defects begin or bunch, and within a delay of that. */
  private breakpoints(from: number, start: number, length: number): number[] {
    const lags = [0, ...this.delayAtoms];
    for (let lag = this.scale; from + lag < start + length; lag *= GRADING) lags.push(lag);
    return [from, ...this.defectAtoms].flatMap((defect) => lags.map((lag) => defect + lag - start));
  }
}
