import { sum } from './evidence';

/** Positive ages, each with a number of units. */
export interface Ages {
  readonly ages: Float64Array;
  readonly logs: Float64Array;
  readonly counts: Float64Array;
}

/** Past this many different ages, looking for ties costs more than it saves. */
const MOST_MERGED = 20_000;
const FINE_BINS = 2 ** 16;

/** Gathers ages, and merges the tied ones. */
export class AgeList {
  private readonly ages: number[] = [];
  private readonly counts: number[] = [];
  private readonly places = new Map<number, number>();

  add(age: number, count: number): void {
    if (this.places.size < MOST_MERGED) {
      const place = this.places.get(age);
      if (place !== undefined) return void (this.counts[place] += count);
      this.places.set(age, this.ages.length);
    }
    this.ages.push(age);
    this.counts.push(count);
  }

  done(): Ages {
    const ages = new Float64Array(this.ages);
    return { ages, logs: ages.map(Math.log), counts: new Float64Array(this.counts) };
  }
}

/**
 * A few hundred ages that give nearly the same sum for any smooth function: each group of
 * neighbours becomes two ages, with the mean and the variance of its logs. A short list is kept.
 */
export function condense(all: Ages): Ages {
  const { logs, counts } = all;
  // A group holds at most one part of the units, and of the range. More ages need more accuracy.
  const parts = Math.max(80, logs.length ** 0.4);
  if (logs.length <= 5 * parts) return all;
  const least = logs.reduce((a, b) => Math.min(a, b));
  const range = logs.reduce((a, b) => Math.max(a, b)) - least;
  const bins = Math.min(FINE_BINS, 16 * logs.length);
  const [units, firsts, seconds] = [0, 1, 2].map(() => new Float64Array(bins + 1));
  for (let row = 0; row < logs.length; row++) {
    const log = logs[row] - least;
    const bin = Math.floor((bins * log) / range) || 0;
    units[bin] += counts[row];
    firsts[bin] += counts[row] * log;
    seconds[bin] += counts[row] * log * log;
  }

  const list = new AgeList();
  const fullGroup = sum(units) / parts;
  for (let start = 0, end = 0; start <= bins; start = end) {
    let [count, first, second] = [0, 0, 0];
    do {
      count += units[end];
      first += firsts[end];
      second += seconds[end++];
    } while (end <= bins && end - start < bins / parts && count + units[end] <= fullGroup);
    if (count === 0) continue;
    const mean = first / count;
    const variance = second / count - mean * mean;
    const spread = variance > 1e-12 * mean * mean ? Math.sqrt(variance) : 0;
    for (const side of [-1, 1]) list.add(Math.exp(least + mean + side * spread), count / 2);
  }
  return list.done();
}
