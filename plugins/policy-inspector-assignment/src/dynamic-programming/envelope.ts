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
  /** For each line, by how much it must be lowest somewhere to stay. */
  private margins = new Float64Array(32);

  /** Empties it. */
  reset(left: number, right: number): void {
    this.size = 0;
    this.left = left;
    this.right = right;
  }

  /** Whether a line of no greater slope than those so far would be lowest by a margin. */
  takes(height: number, slope: number, margin: number): boolean {
    const top = this.size - 1;
    if (top < 0) return true;
    return this.heights[top] - height + (this.slopes[top] - slope) * this.right > margin;
  }

  /** Adds a line that it `takes`, and drops those that the line hides. */
  add(height: number, slope: number, tail: Tail, margin: number): void {
    while (this.size > 0 && this.hidesLast(height, slope)) this.size--;
    this.append(height, slope, tail);
    this.margins[this.size - 1] = margin;
  }

  /** Adds a line without a check. */
  append(height: number, slope: number, tail: Tail): void {
    if (this.size === this.heights.length) {
      this.heights = doubled(this.heights);
      this.slopes = doubled(this.slopes);
      this.margins = doubled(this.margins);
    }
    this.heights[this.size] = height;
    this.slopes[this.size] = slope;
    this.tails[this.size++] = tail;
  }

  /** Adds all the lines of another, without a check. */
  appendAll({ size, heights, slopes, tails }: Envelope): void {
    for (let line = 0; line < size; line++) this.append(heights[line], slopes[line], tails[line]);
  }

  /** Of the lines from `first` up to `end`, which must form an envelope, the lowest at x. */
  lowestAt(x: number, first: number, end: number): number {
    const { heights, slopes } = this;
    let line = first;
    while (
      line + 1 < end &&
      heights[line + 1] - heights[line] <= (slopes[line] - slopes[line + 1]) * x
    )
      line++;
    return line;
  }

  /** The last line stands out most where its neighbours cross. */
  private hidesLast(height: number, slope: number): boolean {
    const { heights, slopes } = this;
    const last = this.size - 1;
    const crossing =
      last > 0 ? (height - heights[last - 1]) / (slopes[last - 1] - slope) : this.left;
    const x = crossing > this.left ? crossing : this.left;
    return height - heights[last] + (slope - slopes[last]) * x <= this.margins[last];
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
