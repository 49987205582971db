import { Fate, type Fates } from './fates';
import { NEGLIGIBLE, type Stretches } from './stretches';

/** The most sums that are kept, at some 130 bytes each. */
const MAX_SUMS = 300_000;

/** The sums of the first 0, 1, 2, ... stretches, of which `known` hold for `interval`. */
interface Run {
  readonly sums: Fate[];
  known: number;
  interval: number;
}

/** Running sums over evenly spaced inspections, so that a phase of any length is one subtraction. */
export class Runs {
  /** By the spacing and the visit, less than one spacing from new, at which the run begins. */
  private readonly runs = new Map<number, Run>();
  private readonly difference = new Fate();
  private size = 0;

  constructor(
    private readonly fates: Fates,
    private readonly stretches: Stretches,
  ) {}

  /** Of `count` stretches from `first`, each `every` visits long and followed by one like it. */
  sum(first: number, every: number, count: number): Fate {
    const origin = first % every;
    const skipped = (first - origin) / every;
    const run = this.runFrom(origin, every);
    const { sums } = run;
    for (; run.known < skipped + count; run.known++) {
      const from = origin + run.known * every;
      if (this.stretches.goodAt(from) <= NEGLIGIBLE) break;
      if (run.known + 1 === sums.length) this.grow(sums);
      const fate = this.fates.untilInspection(from, from + every, from + 2 * every, true);
      sums[run.known + 1].clear().add(sums[run.known]).add(fate);
    }
    this.difference.clear().add(sums[Math.min(skipped + count, run.known)]);
    return this.difference.add(sums[Math.min(skipped, run.known)], -1);
  }

  private runFrom(origin: number, every: number): Run {
    if (this.size > MAX_SUMS) {
      this.runs.clear();
      this.size = 0;
    }
    const key = every * every + origin;
    let run = this.runs.get(key);
    if (!run) this.runs.set(key, (run = { sums: this.grow([]), known: 0, interval: NaN }));
    if (run.interval !== this.stretches.interval) run.known = 0;
    run.interval = this.stretches.interval;
    return run;
  }

  private grow(sums: Fate[]): Fate[] {
    this.size++;
    sums.push(new Fate());
    return sums;
  }
}
