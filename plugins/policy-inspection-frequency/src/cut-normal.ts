import type { Normals } from './normals';
import type { Amount } from './parameters';

/** A cost or a time that is drawn afresh each time: normal, and 0 where that would be negative. */
export class CutNormal {
  private readonly mean: number;
  private readonly sd: number;

  constructor(amount: Amount) {
    this.mean = typeof amount === 'number' ? amount : amount.mean;
    this.sd = typeof amount === 'number' ? 0 : amount.sd;
  }

  draw(normals: Normals): number {
    if (this.sd === 0) return this.mean;
    const drawn = this.mean + this.sd * normals.next();
    return drawn > 0 ? drawn : 0;
  }
}
