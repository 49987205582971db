import type { Tail } from './recursion';

/** A growing list of lines, height + slope * x, each with the tail that it stands for. */
export class Lines {
  size = 0;
  heights = new Float64Array(64);
  slopes = new Float64Array(64);
  readonly tails: Tail[] = [];

  append(height: number, slope: number, tail: Tail): void {
    if (this.size === this.heights.length) {
      this.heights = doubled(this.heights);
      this.slopes = doubled(this.slopes);
    }
    this.heights[this.size] = height;
    this.slopes[this.size] = slope;
    this.tails[this.size++] = tail;
  }

  /** Adds the lines of another list, from `first` on. */
  appendFrom({ size, heights, slopes, tails }: Lines, first: number): void {
    for (let line = first; line < size; line++)
      this.append(heights[line], slopes[line], tails[line]);
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
