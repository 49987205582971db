import type { Steps } from '@maintopt/core';
import { AXES, type Axis, interval } from './axes';
import { farBehind, gains, ladder, type Trial, type Trials } from './trials';

/** Neighbours tried one by one on each side: along a constraint, the cost is a sawtooth. */
const WINDOW = { smooth: 2, sawtooth: 6 };
/** The least step of the interval while plans are ranked: in a smooth valley, and at a constraint. */
const ROUGH_STEP = { smooth: 2 ** 14, constrained: 2 ** 8 };

/** Two trials of the same visits that differ by less than this share are in one valley. */
const RANKING = 1e-4;
/** The least gain for which a count moves on. Far out in a tail, every step gains a trifle. */
const WORTH_A_STEP = 1e-7;

/** Local searches, which only compare scores, and so take constraints, jumps and noise alike. */
export class Climber {
  readonly axes: readonly Axis[];
  /** Several valleys often drain into one, which is worth polishing only once. */
  private readonly polished = new Map<string, Trial>();
  private readonly constrained: boolean;
  /** Whole visits cannot meet a constraint exactly; a free interval can. */
  private readonly sawtooth: boolean;

  constructor(private readonly trials: Trials) {
    this.axes = AXES.filter(({ name }) => trials.range(name));
    this.constrained = trials.search.goal.constraints.length > 0;
    this.sawtooth = this.constrained && !this.axes.includes(interval);
  }

  /** Slides along each axis in turn, until none gains. */
  *settle(start: Trial, axes: readonly Axis[], rough = true): Steps<Trial> {
    let trial = start;
    for (let axis = 0, idle = 0; idle < axes.length; axis = (axis + 1) % axes.length) {
      const before = trial;
      trial = this.slide(trial, axes[axis], rough);
      idle = trial === before ? idle + 1 : 1;
      yield;
    }
    return trial;
  }

  /** Leaves a valley, or follows a constraint: moves one thing, and lets the others adjust. */
  *polish(start: Trial): Steps<Trial> {
    let trial = yield* this.settle(start, this.axes);
    for (let before; trial !== before;) {
      before = trial;
      const { inspectEvery, inspections, lateInspectionsFrom, replaceAtVisit } = trial.schedule;
      const key = [inspectEvery, inspections, lateInspectionsFrom, replaceAtVisit].join();
      const earlier = this.polished.get(key);
      if (earlier && !gains(trial, earlier, RANKING)) break;
      this.polished.set(key, trial);
      for (const axis of this.axes) {
        if (axis === interval) continue;
        for (const others of this.followersOf(axis)) trial = yield* this.walk(trial, axis, others);
      }
      trial = yield* this.jump(trial);
    }
    return yield* this.settle(trial, this.axes, false);
  }

  /** One axis for each variable but that of the given one. */
  othersThan({ name }: Axis): Axis[] {
    return this.axes.filter(
      (axis, index, all) =>
        axis.name !== name && index === all.findIndex((first) => first.name === axis.name),
    );
  }

  /** Under a constraint the first to adjust takes all the slack, so each gets its turn. */
  private followersOf(axis: Axis): Axis[][] {
    const others = this.othersThan(axis);
    if (axis.name === 'visitInterval') others.unshift(interval);
    if (!this.sawtooth) return [others];
    return others.map((first) => [first, ...others.filter((other) => other !== first)]);
  }

  /** A pattern search: the stride doubles after a gain, and halves after a loss both ways. */
  private slide(start: Trial, axis: Axis, rough: boolean): Trial {
    const roughStep = this.constrained ? ROUGH_STEP.constrained : ROUGH_STEP.smooth;
    const least = rough && axis === interval ? roughStep : 1;
    const worth = axis === interval ? undefined : WORTH_A_STEP;
    let trial = start;
    for (let stride = axis.stride(start.schedule); Math.abs(stride) >= least;) {
      if (axis.stride(trial.schedule) === 0) break;
      let next = this.trials.of(axis.move(trial.schedule, stride));
      const onward = gains(next, trial, worth);
      if (!onward) next = this.trials.of(axis.move(trial.schedule, (stride = -stride)));
      if (!gains(next, trial, worth)) stride = Math.trunc(stride / 2);
      else [trial, stride] = [next, onward ? 2 * stride : stride];
    }
    return trial;
  }

  /** Steps away on both sides, singly and then ever further, the others following. */
  private *walk(start: Trial, axis: Axis, others: readonly Axis[]): Steps<Trial> {
    const window = this.sawtooth ? WINDOW.sawtooth : WINDOW.smooth;
    const reach = Math.max(window, 4 * axis.stride(start.schedule));
    let best = start;
    for (const side of [-1, 1]) {
      let here = start;
      for (let gone = 0; gone < reach && axis.stride(here.schedule) > 0;) {
        const steps = gone < window ? 1 : this.sawtooth ? Math.ceil(gone / 2) : gone;
        const moved = this.trials.of(axis.move(here.schedule, side * steps));
        if (moved === here) break;
        here = yield* this.settle(moved, others);
        if (gains(here, best, WORTH_A_STEP)) best = here;
        if (farBehind(here, best)) break;
        gone += steps;
      }
    }
    return best;
  }

  /** Tries each phase's end anywhere in life, "never" included, and settles the best found. */
  private *jump(start: Trial): Steps<Trial> {
    let best = start;
    for (const name of ['replaceAtVisit', 'inspections', 'lateInspectionsFrom'] as const) {
      const range = this.trials.range(name);
      if (!range) continue;
      for (const value of [...ladder(range.min, range.max, 1.25), Infinity]) {
        const trial = this.trials.of({ ...start.schedule, [name]: value });
        if (gains(trial, best, WORTH_A_STEP)) best = trial;
        yield;
      }
    }
    return best === start ? best : yield* this.settle(best, this.axes);
  }
}
