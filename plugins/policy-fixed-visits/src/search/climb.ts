import type { Steps } from '@maintopt/core';
import { AXES, type Axis, interval } from './axes';
import { better, gains, ladder, type Trial, type Trials } from './trials';

/** Neighbours tried one by one on each side: along a constraint, the cost is a sawtooth. */
const WINDOW = 6;
/** The least step of the interval while plans are ranked: about 0.1 %. */
const ROUGH_STEP = 2 ** 14;

/** Local searches, which only compare scores, and so take constraints, jumps and noise alike. */
export class Climber {
  readonly axes: readonly Axis[];

  constructor(private readonly trials: Trials) {
    this.axes = AXES.filter(({ name }) => trials.range(name));
  }

  /** Slides along each axis in turn, until none gains. */
  *settle(start: Trial, axes: readonly Axis[], rough = false): Steps<Trial> {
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
      for (const axis of this.axes) {
        if (axis === interval) continue;
        for (const others of this.followersOf(axis)) trial = yield* this.walk(trial, axis, others);
      }
      trial = yield* this.jump(trial);
    }
    return trial;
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
    if (this.trials.search.goal.constraints.length === 0) return [others];
    return others.map((first) => [first, ...others.filter((other) => other !== first)]);
  }

  /** A pattern search: the stride doubles after a gain, and halves after a loss both ways. */
  private slide(start: Trial, axis: Axis, rough: boolean): Trial {
    const least = rough && axis === interval ? ROUGH_STEP : 1;
    let trial = start;
    for (let stride = axis.stride(start.schedule); Math.abs(stride) >= least;) {
      if (axis.stride(trial.schedule) === 0) break;
      let next = this.trials.of(axis.move(trial.schedule, stride));
      const onward = gains(next, trial);
      if (!onward) next = this.trials.of(axis.move(trial.schedule, (stride = -stride)));
      if (!gains(next, trial)) stride = Math.trunc(stride / 2);
      else [trial, stride] = [next, onward ? 2 * stride : stride];
    }
    return trial;
  }

  /** Steps away on both sides, singly and then ever further, the others following. */
  private *walk(start: Trial, axis: Axis, others: readonly Axis[]): Steps<Trial> {
    const reach = Math.max(WINDOW, 4 * axis.stride(start.schedule));
    let best = start;
    for (const side of [-1, 1]) {
      let here = start;
      for (let gone = 0; gone < reach && axis.stride(here.schedule) > 0;) {
        const steps = gone < WINDOW ? 1 : Math.ceil(gone / 2);
        const moved = this.trials.of(axis.move(here.schedule, side * steps));
        if (moved === here) break;
        here = yield* this.settle(moved, others);
        best = better(best, here);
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
        best = better(best, this.trials.of({ ...start.schedule, [name]: value }));
        yield;
      }
    }
    return best === start ? best : yield* this.settle(best, this.axes);
  }
}
