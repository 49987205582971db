import type { Random } from '@maintopt/numerics';

/**
 * A stream that counts what is drawn from it and from its descendants. It is a class because
 * closures in its place would keep the compiler from inlining every simulator's draws.
 */
export class CountingRandom implements Random {
  constructor(
    private readonly source: Random,
    private readonly count: { draws: number },
  ) {}

  uniform(): number {
    this.count.draws++;
    return this.source.uniform();
  }

  integer(count: number): number {
    this.count.draws++;
    return this.source.integer(count);
  }

  normal(): number {
    this.count.draws++;
    return this.source.normal();
  }

  /** A normal and a uniform number. */
  gamma(shape: number): number {
    this.count.draws += 2;
    return this.source.gamma(shape);
  }

  stream(key: number): Random {
    this.count.draws++;
    return new CountingRandom(this.source.stream(key), this.count);
  }
}
