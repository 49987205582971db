import { ageRange, type LifetimeModel } from '@maintopt/core';
import { gaussLegendre } from '@maintopt/numerics';

const { nodes, weights } = gaussLegendre(10);
/** A step is short enough if the rule finds its probability to this, or if it is this short. */
const TOLERANCE = 1e-11;
/** The most that the log of the discount may fall in a step that the rule is to follow. */
const STEEPEST = 6;

/** The assets of a fleet that have the same lifetime are given the same model of it. */
const tables = new WeakMap<LifetimeModel, LifeTable>();

/** A unit's life up to an age a, with survival S, cdf F and discount v(t) = exp(-rate t). */
class Life {
  age = NaN;
  /** F(a), and the integral of S. */
  failed = 0;
  time = 0;
  /** S(a) v(a), and the integrals of v dF and of S v. */
  presentWorking = 0;
  presentFailed = 0;
  presentTime = 0;
}

/**
 * The integrals of a lifetime, summed once up to a list of ages; one Gauss-Legendre step from the
 * nearest gives them at any other. It knows no costs, so like assets can share one table.
 */
export class LifeTable {
  /** They start at 0, include every atom, and lie closest where the density changes fastest. */
  readonly ages = [0];
  private readonly sums = [{ time: 0, presentTime: 0, presentDown: 0 }];
  private readonly sum = { ...this.sums[0] };
  private readonly life = new Life();
  private readonly wholeLife: Life;
  private readonly median: number;

  static of(lifetime: LifetimeModel, rate: number): LifeTable {
    const known = tables.get(lifetime);
    const table = known?.rate === rate ? known : new LifeTable(lifetime, rate);
    if (table !== known) tables.set(lifetime, table);
    return table;
  }

  private constructor(
    readonly lifetime: LifetimeModel,
    private readonly rate: number,
  ) {
    this.median = lifetime.quantile(0.5);
    const { min, scale } = ageRange(lifetime);
    const end = Math.max(lifetime.inverseSurvival(1e-18), scale);
    for (let from = 0, width = scale; from < end; width *= 2) {
      const atom = lifetime.atoms?.find(({ time }) => time > from)?.time ?? end;
      if (Math.exp(-rate * from) > 0) width = Math.min(width, STEEPEST / rate);
      const to = () => Math.min(from + width, atom, end);
      while (width > TOLERANCE * (from + min) && !this.resolves(from, to())) width /= 2;
      from = to();
      this.sums.push({ ...this.extend(this.ages.length - 1, from) });
      this.ages.push(from);
    }
    this.wholeLife = this.read(Infinity, new Life());
  }

  /** The age may be Infinity. The next call may overwrite the object returned. */
  until(age: number): Readonly<Life> {
    if (age === Infinity) return this.wholeLife;
    return age === this.life.age ? this.life : this.read(age, this.life);
  }

  private read(age: number, life: Life): Life {
    const { lifetime, rate, ages } = this;
    const covered = Math.min(age, ages[ages.length - 1]);
    const sum = this.extend(lastAtMost(ages, covered), covered);
    const discount = Math.exp(-rate * covered);
    life.age = age;
    life.failed = lifetime.cdf(age);
    life.time = age === Infinity ? lifetime.mean : sum.time;
    life.presentWorking = lifetime.survival(age) * discount;
    // By parts: every term is positive, and neither an atom nor an infinite density appears.
    life.presentFailed = life.failed * discount + rate * sum.presentDown;
    life.presentTime = rate > 0 ? sum.presentTime : life.time;
    return life;
  }

  /** The integrals of S, S v and F v from 0 to an age in the step that begins at `ages[step]`. */
  private extend(step: number, age: number) {
    const { lifetime, rate, sum } = this;
    const half = (age - this.ages[step]) / 2;
    const young = age < this.median;
    let { time, presentTime, presentDown } = this.sums[step];
    for (let i = 0; i < nodes.length; i++) {
      const t = age - half * (1 + nodes[i]);
      // The smaller of the two is asked for, since the other follows from it without loss.
      const down = young ? lifetime.cdf(t) : 0;
      const survival = young ? 1 - down : lifetime.survival(t);
      time += half * weights[i] * survival;
      if (rate === 0) continue;
      const weight = half * weights[i] * Math.exp(-rate * t);
      presentTime += weight * survival;
      presentDown += weight * (young ? down : survival < 0.99 ? 1 - survival : lifetime.cdf(t));
    }
    sum.time = time;
    sum.presentTime = presentTime;
    sum.presentDown = presentDown;
    return sum;
  }

  /** A peak between the nodes shows as probability that the rule does not find. */
  private resolves(from: number, to: number): boolean {
    const { lifetime } = this;
    const half = (to - from) / 2;
    let found = lifetime.atoms?.find(({ time }) => time === to)?.probability ?? 0;
    nodes.forEach((x, i) => (found += half * weights[i] * lifetime.density(from + half * (1 + x))));
    return Math.abs(lifetime.cdf(to) - lifetime.cdf(from) - found) <= TOLERANCE;
  }
}

function lastAtMost(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
