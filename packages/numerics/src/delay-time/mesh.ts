import { appendPowers, fitSeries, integrateSeries, NODES, POINTS } from './chebyshev';
import type { Distribution } from './distribution';

/** How well each cell must fit, beyond an absolute error that is the same for all meshes. */
export interface Accuracy {
  /** The error allowed in the density, as a share of its least value in the cell. */
  readonly relative: number;
  /** A probability too small to matter. */
  readonly negligible: number;
}

export const ABSOLUTE: Accuracy = { relative: Infinity, negligible: 1e-13 };
export const RELATIVE: Accuracy = { relative: 1e-7, negligible: 1e-21 };

/**
 * Cells that cover [0, Infinity), with an entry for each in every list. A cell includes its start,
 * and only there can an atom be. The last cell is endless and empty.
 */
export interface Mesh {
  readonly starts: number[];
  /** The probability of the start itself. */
  readonly atoms: number[];
  readonly cdfs: number[];
  readonly survivals: number[];
  /** POINTS coefficients a cell: the density of s, which runs from -1 to 1 across it. */
  readonly densities: number[];
}

/** The size allowed to the last two terms of a cell's series. The true error is far smaller. */
const FIT_TOLERANCE = 2e-11;
/** How far a cell's probability may be from the cdf's: the largest jump between cells. */
const MASS_TOLERANCE = 1e-12;
/** The relative error expected of a cdf or survival function, and of the time given to it. */
const VALUE_NOISE = 2e-14;
const TIME_NOISE = 8 * Number.EPSILON;
/** Whatever lies below this time is spread evenly over the first cell. */
const EARLIEST = 1e-270;
/** Whatever lies beyond this many means is dropped. */
const FARTHEST = 1e100;
const MAX_TRIALS = 100_000;

/**
 * Marches from 0 as an ODE solver does, each cell as wide as the last one's error allows. That
 * grades the cells toward a singularity at 0, and widens them along a tail. A cell must also hold
 * the probability that the cdf gives it, so a peak between its nodes is not missed.
 *
 * @throws RangeError if the distribution's density and cdf do not agree.
 */
export function buildMesh(distribution: Distribution, accuracy: Accuracy): Mesh {
  return new March(distribution, accuracy).run();
}

class March {
  private readonly mesh: Mesh = { starts: [], atoms: [], cdfs: [], survivals: [], densities: [] };
  private readonly atoms: NonNullable<Distribution['atoms']>;
  private readonly scale: number;
  private readonly values = new Float64Array(POINTS);
  private readonly series = new Float64Array(POINTS);
  private nextAtom = 0;
  private start = 0;

  constructor(
    private readonly distribution: Distribution,
    private readonly accuracy: Accuracy,
  ) {
    this.atoms = distribution.atoms ?? [];
    this.scale = distribution.mean || 1;
  }

  run(): Mesh {
    this.open(0);
    this.addFirstCell();
    let width = 3 * this.start;
    for (let trial = 0; !this.isDone(); trial++) {
      const end = Math.min(this.start + width, this.nextAtomTime());
      if (trial > MAX_TRIALS || !(end > this.start)) {
        throw new RangeError(
          `A lifetime's density is not the smooth slope of its cdf near time ${this.start}: ` +
            'make density, cdf and survival agree to 12 digits, and list every jump in atoms.',
        );
      }
      width = this.tryCell(end, width);
    }
    appendPowers(this.series.fill(0), this.mesh.densities);
    this.mesh.cdfs[this.mesh.cdfs.length - 1] = 1;
    this.mesh.survivals[this.mesh.survivals.length - 1] = 0;
    return this.mesh;
  }

  /** No polynomial fits a density near 0, so the first cell is flat, and too short to matter. */
  private addFirstCell(): void {
    const { distribution, accuracy } = this;
    const atZero = this.mesh.cdfs[0];
    let end = Math.min(this.scale, this.nextAtomTime() / 2);
    let mass: number;
    for (; ; end /= 256) {
      mass = distribution.cdf(end) - atZero;
      if (end < EARLIEST) break;
      if (mass > accuracy.negligible + VALUE_NOISE * atZero) continue;
      // Beside an atom at 0, the difference above is only rounding.
      mass = distribution.density(end) * end;
      if (!(mass > accuracy.negligible)) break;
    }
    this.series[0] = mass / 2;
    this.close(end);
  }

  /** Adds the cell up to `end` if it fits. Returns the width to try next. */
  private tryCell(end: number, intended: number): number {
    const { start, values, series } = this;
    const half = (end - start) / 2;
    let least = Infinity;
    let most = 0;
    for (let i = 0; i < POINTS; i++) {
      const value = half * this.distribution.density(start + half * (1 + NODES[i]));
      values[i] = value;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    fitSeries(values, series);

    // Far out, an error in a probability counts toward the mean for a long time.
    const weight = Math.min(1, this.scale / end);
    const floor = this.accuracy.negligible * weight + TIME_NOISE * most * (end / half);
    const relative = this.accuracy.relative * (least + Number.MIN_VALUE);
    const error = Math.abs(series[POINTS - 1]) + Math.abs(series[POINTS - 2]);
    const excess = error / (Math.min(FIT_TOLERANCE * weight, relative) + floor);
    const growth = Math.min(Math.max(0.85 * excess ** (-1 / POINTS), 0.25), 4);
    if (!(excess <= 1)) return 2 * half * growth;
    if (!this.holdsItsMass(end, Math.min(MASS_TOLERANCE * weight, relative) + floor)) return half;

    const stoppedByAtom = end === this.nextAtomTime();
    this.close(end);
    if (stoppedByAtom) return intended;
    // Near 0 and along a heavy tail, the width that fits is in proportion to the time.
    const stretch = end > 1.5 * start ? end / start : 1;
    return Math.min(2 * half * growth * stretch, 15 * end);
  }

  private holdsItsMass(end: number, tolerance: number): boolean {
    const { cdfs, survivals } = this.mesh;
    const cdf = cdfs[cdfs.length - 1];
    const survival = survivals[survivals.length - 1];
    const upper = cdf < 0.5 ? this.distribution.cdf(end) : survival;
    const lower = cdf < 0.5 ? cdf : this.distribution.survival(end);
    const mass = upper - lower - this.atomAt(end);
    // The last term bears with a lifetime whose cdf is one minus its survival, or the reverse.
    const noise = VALUE_NOISE * upper + 2 * Number.EPSILON;
    return Math.abs(integrateSeries(this.series) - mass) <= tolerance + noise;
  }

  private isDone(): boolean {
    if (this.nextAtom < this.atoms.length) return false;
    const means = this.start / this.scale;
    const survival = this.mesh.survivals[this.mesh.survivals.length - 1];
    return means > FARTHEST || survival * Math.max(1, means) <= this.accuracy.negligible;
  }

  private close(end: number): void {
    appendPowers(this.series, this.mesh.densities);
    this.open(end);
  }

  private open(start: number): void {
    this.start = start;
    this.mesh.starts.push(start);
    this.mesh.atoms.push(this.atomAt(start));
    this.mesh.cdfs.push(this.distribution.cdf(start));
    this.mesh.survivals.push(this.distribution.survival(start));
    if (start === this.nextAtomTime()) this.nextAtom++;
  }

  private nextAtomTime(): number {
    return this.nextAtom < this.atoms.length ? this.atoms[this.nextAtom].time : Infinity;
  }

  private atomAt(time: number): number {
    return time === this.nextAtomTime() ? this.atoms[this.nextAtom].probability : 0;
  }
}
