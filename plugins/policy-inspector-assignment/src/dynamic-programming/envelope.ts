import { Lines } from './lines';

/**
 * The lower envelope of lines for x from some negative `left` to 0. Its lines, from `first` on,
 * have falling slopes, so they stand in the order in which they are lowest, from left to right.
 */
export class Envelope {
  readonly lines = new Lines();
  first = 0;
  private left = -0.5;
  private readonly displaced = new Lines();
  /** The age of the tails being merged in, by which new lines are told from old. */
  private age = 0.5;
  private margin = 0.5;

  /**
   * Empties it. A new line will have to be lowest somewhere by `margin`. An old one stays for any
   * gain: otherwise small losses would add up from merge to merge.
   */
  clear(margin: number): void {
    this.lines.size = this.first = 0;
    this.margin = margin;
  }

  /** Multiplies every slope, and forgets the lines that are lowest only before `left`. */
  rescale(factor: number, left: number): void {
    const { size, heights, slopes } = this.lines;
    for (let line = this.first; line < size; line++) slopes[line] *= factor;
    this.left = left;
    let { first } = this;
    while (
      first + 1 < size &&
      heights[first + 1] - heights[first] <= (slopes[first] - slopes[first + 1]) * left
    )
      first++;
    this.first = first;
  }

  /** Merges in lines of falling slopes. Steeper lines than theirs are left where they stand. */
  merge(offered: Lines): void {
    const { lines, displaced } = this;
    if (offered.size === 0) return;
    this.age = offered.tails[0].time;
    let kept = lines.size;
    while (kept > this.first && lines.slopes[kept - 1] < offered.slopes[0]) kept--;
    displaced.size = 0;
    displaced.appendFrom(lines, kept);
    lines.size = kept;
    let old = 0;
    for (let next = 0; next < offered.size; next++) {
      while (old < displaced.size && displaced.slopes[old] >= offered.slopes[next]) {
        this.offer(displaced, old++, false);
      }
      this.offer(offered, next, true);
    }
    while (old < displaced.size) this.offer(displaced, old++, false);
  }

  /** Adds a line if it is lowest at 0, and drops those that it hides. */
  private offer(source: Lines, index: number, isNew: boolean): void {
    const { lines, first } = this;
    const { heights, slopes } = lines;
    const height = source.heights[index];
    let last = lines.size - 1;
    if (last >= first && !(height + (isNew ? this.margin : 0) < heights[last])) return;
    const slope = source.slopes[index];
    for (; last >= first; last--) {
      // The last line stands out most where its neighbours cross.
      const crossing =
        last > first ? (height - heights[last - 1]) / (slopes[last - 1] - slope) : this.left;
      const x = crossing > this.left ? crossing : this.left;
      const lead = height - heights[last] + (slope - slopes[last]) * x;
      if (lead > (lines.tails[last].time === this.age ? this.margin : 0)) break;
    }
    lines.size = last + 1;
    lines.append(height, slope, source.tails[index]);
  }
}
