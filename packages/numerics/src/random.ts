import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform, strictly between 0 and 1. */
  uniform(): number;
  /** A whole number from 0 to `count - 1`. */
  integer(count: number): number;
  /** Standard normal. */
  normal(): number;
  /** Gamma with the given shape and a scale of 1. */
  gamma(shape: number): number;
  /**
   * An independent stream, fixed by this stream's seed and the whole number `key` alone: what has
   * been drawn here makes no difference. One stream for each source of chance keeps random numbers
   * aligned between plans that draw different amounts.
   */
  stream(key: number): Random;
}

/** The stream of a seed, which is any safe integer. */
export function createRandom(seed: number): Random {
  return new Stream(0x243f6a88, 0x13198a2e).stream(seed);
}

/** A 32-bit bijection in which every input bit affects every output bit (MurmurHash3's finaliser). */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

const GOLDEN = 0x9e3779b9;

/** xoroshiro128+, started from a hash of the 64-bit name (high, low): raw small seeds start badly. */
class Stream implements Random {
  private readonly bits: { next(): number };
  private spareNormal = NaN;

  constructor(
    private readonly high: number,
    private readonly low: number,
  ) {
    const third = scramble((high + GOLDEN) ^ low);
    this.bits = xoroshiro128plusFromState([high, low, third, scramble(third + low + GOLDEN) | 1]);
  }

  uniform(): number {
    const whole = (this.bits.next() >>> 6) * 2 ** 26 + (this.bits.next() >>> 6);
    return (whole + 0.5) * 2 ** -52;
  }

  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Marsaglia's polar method, which gives two at a time. */
  normal(): number {
    const spare = this.spareNormal;
    if (!Number.isNaN(spare)) {
      this.spareNormal = NaN;
      return spare;
    }
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const radius = x * x + y * y;
      if (radius >= 1) continue;
      const factor = Math.sqrt((-2 * Math.log(radius)) / radius);
      this.spareNormal = y * factor;
      return x * factor;
    }
  }

  /** Marsaglia and Tsang (2000), with their boost for shapes below 1. */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * Math.exp(Math.log(this.uniform()) / shape);
    const d = shape - 1 / 3;
    const c = 1 / Math.sqrt(9 * d);
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      const square = x * x;
      if (u < 1 - 0.0331 * square * square) return d * v;
      if (Math.log(u) < square / 2 + d * (1 - v + Math.log(v))) return d * v;
    }
  }

  stream(key: number): Random {
    const first = scramble(this.low + scramble((key | 0) + GOLDEN));
    const high = scramble((this.high ^ first) + Math.floor(key / 2 ** 32));
    return new Stream(high, scramble(first + high + GOLDEN));
  }
}
