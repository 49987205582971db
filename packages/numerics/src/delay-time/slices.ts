import { decay } from '../decay';
import { POINTS } from './chebyshev';
import { type LifetimeTable, TERMS } from './lifetime-table';
import { substitute } from './moments';

/** A slice holds the times that share an exponent and this many binary places. */
const enum Bits {
  Places = 7,
  /** The upper word of a number has 20 places. */
  Shift = 13,
}

/** Where a slice keeps its numbers. The series are in s, from -1 to 1, with the lowest term first. */
const enum Slice {
  Middle = 0,
  InverseHalf = 1,
  GoodTime = 2,
  Defective = 9,
  Size = 15,
}

/** In place of a slice: no short series fits, and its times are read from their cell. */
const UNFIT = -1;
/** The octaves that have slices, below and above the mean. */
const [BELOW, ABOVE] = [16, 8];
/** The terms kept of each probability, and the size allowed to the next two. */
const KEPT = 6;
const TOLERANCE = 2e-12;

const bits = new DataView(new ArrayBuffer(8));
const density = new Float64Array(TERMS);

function sliceOf(t: number): number {
  bits.setFloat64(0, t, true);
  return bits.getInt32(4, true) >> Bits.Shift;
}

function startOf(slice: number): number {
  bits.setInt32(0, 0, true);
  bits.setInt32(4, slice << Bits.Shift, true);
  return bits.getFloat64(0, true);
}

/**
 * A short cut through the cells of an `ExponentialDelayTable`. A slice is under 1 % wide, so a time's
 * own bits name it, and a few Taylor terms cover it. Each is made when first met, and is the same
 * whatever was read before.
 */
export class Slices {
  private readonly first: number;
  /** Where each slice starts in `terms`; 0 until it is met. */
  private readonly places = new Int32Array((BELOW + ABOVE) << Bits.Places);
  private terms = new Float64Array(64 * Slice.Size);
  private used: number = Slice.Size;
  private readonly middle = new Float64Array(5);

  constructor(
    private readonly table: LifetimeTable,
    private readonly rate: number,
    private readonly cells: { readInto(row: Float64Array, at: number): void },
  ) {
    this.first = sliceOf(table.mean) - (BELOW << Bits.Places);
  }

  /** See `ExponentialDelayTable.readRows`. */
  readRows(rows: Float64Array, count: number, stride: number): void {
    const { places, first, rate } = this;
    let last = 0;
    for (let at = 0, end = count * stride; at < end; at += stride) {
      const t = rows[at];
      const slice = sliceOf(t) - first;
      const k = slice >= 0 && slice < places.length ? places[slice] || this.add(slice) : UNFIT;
      if (k < 0) this.cells.readInto(rows, at);
      else {
        const { terms } = this;
        const inverseHalf = terms[k + Slice.InverseHalf];
        const s = (t - terms[k + Slice.Middle]) * inverseHalf;
        const u = s * s;
        // The even and the odd terms in u, with the partial sums that their slopes need.
        const a = k + Slice.GoodTime;
        const a5 = terms[a + 5];
        const a6 = terms[a + 6];
        const even4 = a6 * u + terms[a + 4];
        const even2 = even4 * u + terms[a + 2];
        const odd3 = a5 * u + terms[a + 3];
        const odd = odd3 * u + terms[a + 1];
        const slopes = s * ((a6 * u + even4) * u + even2) + u * (a5 * u + odd3);
        const g = k + Slice.Defective;
        const evenG = (terms[g + 4] * u + terms[g + 2]) * u + terms[g];
        const oddG = (terms[g + 5] * u + terms[g + 3]) * u + terms[g + 1];
        rows[at + 1] = (odd + 2 * slopes) * inverseHalf;
        rows[at + 2] = even2 * u + terms[a] + s * odd;
        rows[at + 3] = evenG + s * oddG;
      }
      rows[at + 4] = decay(rate * (t - last));
      last = t;
    }
  }

  /** Makes a slice from the reading at its middle, by good' = -f and G' = f - rate G. */
  private add(slice: number): number {
    const { table, middle, places, used: k } = this;
    const start = startOf(this.first + slice);
    const end = startOf(this.first + slice + 1);
    places[slice] = UNFIT;
    if (!(start > 0 && end < Infinity)) return UNFIT;
    const cell = table.index.find(start);
    if (end > table.edges[cell + 1]) return UNFIT;

    const terms = this.withRoom();
    const half = (end - start) / 2;
    const step = half * table.inverseHalves[cell];
    terms[k + Slice.Middle] = middle[0] = start + half;
    terms[k + Slice.InverseHalf] = 1 / half;
    this.cells.readInto(middle, 0);
    substitute(table.densities, cell * POINTS, POINTS, table.place(cell, middle[0]), step, density);
    terms[k + Slice.GoodTime] = middle[2];
    let good = middle[1];
    let defective = middle[3];
    let dropped = 0;
    for (let n = 0; n < KEPT + 2; n++) {
      if (n < KEPT) {
        terms[k + Slice.GoodTime + n + 1] = (half * good) / (n + 1);
        terms[k + Slice.Defective + n] = defective;
      } else dropped += Math.abs(good) + Math.abs(defective);
      good = (-step * density[n]) / (n + 1);
      defective = -good - (this.rate * half * defective) / (n + 1);
    }
    if (!(dropped <= TOLERANCE)) return UNFIT;
    this.used += Slice.Size;
    return (places[slice] = k);
  }

  private withRoom(): Float64Array {
    if (this.used < this.terms.length) return this.terms;
    const larger = new Float64Array(2 * this.used);
    larger.set(this.terms);
    return (this.terms = larger);
  }
}
