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
  }

  /** The age may be Infinity. The next call overwrites the object returned. */
  until(age: number): Readonly<Life> {
    const { lifetime, rate, life, ages } = this;
    const covered = Math.min(age, ages[ages.length - 1]);
    const sum = this.extend(lastAtMost(ages, covered), covered);
    const discount = Math.exp(-rate * covered);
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
    let { time, presentTime, presentDown } = this.sums[step];
    for (let i = 0; i < nodes.length && half > 0; i++) {
      const t = age - half * (1 + nodes[i]);
      const survival = lifetime.survival(t);
      time += half * weights[i] * survival;
      if (rate === 0) continue;
      const weight = half * weights[i] * Math.exp(-rate * t);
      presentTime += weight * survival;
      presentDown += weight * (survival < 0.99 ? 1 - survival : lifetime.cdf(t));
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
