const bits = new DataView(new ArrayBuffer(8));

/** A whole number that grows with t, by 16 an octave: its exponent and first four binary places. */
function bucketOf(t: number): number {
  bits.setFloat64(0, t, true);
  return bits.getInt32(4, true) >> 16;
}

/** Finds the cell of a time in a step or two, however unevenly the cells are spread. */
export class CellIndex {
  private readonly firstBucket: number;
  /** For each bucket, a cell that starts no later than it. */
  private readonly guide: Int32Array;

  /** `edges` rise from 0 to Infinity, with at least one between. */
  constructor(private readonly edges: Float64Array) {
    const last = edges.length - 2;
    this.firstBucket = bucketOf(edges[1]);
    this.guide = new Int32Array(bucketOf(edges[last]) - this.firstBucket + 2);
    let from = 1;
    for (let cell = 1; cell < last; cell++) {
      const to = bucketOf(edges[cell + 1]) - this.firstBucket + 1;
      this.guide.fill(cell, from, to);
      from = to;
    }
    this.guide[from] = last;
  }

  /** The cell with edges[cell] <= t < edges[cell + 1], for a finite t. */
  find(t: number): number {
    const { edges, guide } = this;
    let cell = guide[Math.min(Math.max(bucketOf(t) - this.firstBucket, 0), guide.length - 1)];
    while (t >= edges[cell + 1]) cell++;
    return cell;
  }
}
