import type { Tail } from './recursion';

/**
 * The lower envelope of lines, height + slope * x, over an interval of x. Lines are added by
 * falling slope, so they stand in the order in which they are lowest, from left to right.
 */
export class Envelope {
  size = 0;
  heights = new Float64Array(32);
  slopes = new Float64Array(32);
  readonly tails: Tail[] = [];
  private left = 0.5;
  private right = 0.5;
  private negligible = 0.5;

  /** Empties it. A line that is nowhere lowest by more than `negligible` will be left out. */
  reset(left: number, right: number, negligible: number): void {
    this.size = 0;
    this.left = left;
    this.right = right;
    this.negligible = negligible;
  }

  /** Whether a line of no greater slope than those so far would be lowest anywhere. */
  takes(height: number, slope: number): boolean {
    const top = this.size - 1;
    if (top < 0) return true;
    return this.heights[top] - height + (this.slopes[top] - slope) * this.right > this.negligible;
  }

  /** Adds a line that it `takes`, and drops those that the line hides. */
  add(height: number, slope: number, tail: Tail): void {
    while (this.size > 0 && this.hidesLast(height, slope)) this.size--;
    this.append(height, slope, tail);
  }

  /** Adds a line without a check. */
  append(height: number, slope: number, tail: Tail): void {
    if (this.size === this.heights.length) {
      this.heights = doubled(this.heights);
      this.slopes = doubled(this.slopes);
    }
    this.heights[this.size] = height;
    this.slopes[this.size] = slope;
    this.tails[this.size++] = tail;
  }

  /** The last line stands out most where its neighbours cross. */
  private hidesLast(height: number, slope: number): boolean {
    const { heights, slopes } = this;
    const last = this.size - 1;
    const crossing =
      last > 0 ? (height - heights[last - 1]) / (slopes[last - 1] - slope) : this.left;
    const x = crossing > this.left ? crossing : this.left;
    return height - heights[last] + (slope - slopes[last]) * x <= this.negligible;
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
