import { gaussLegendre } from '../gauss-legendre';
import { CellIndex } from './cell-index';
import { POINTS } from './chebyshev';
import type { Distribution } from './distribution';
import { type Accuracy, buildMesh, type Mesh, RELATIVE } from './mesh';

/** The number of terms of a density integrated twice. */
export const TERMS = POINTS + 2;

/**
 * A lifetime as polynomials. Across a cell of half-width h that starts at a, s runs from -1 to 1.
 * With p the density of s, I its integral from -1 and J the integral of I:
 *
 *     cdf = cdf(a) + I(s)    survival = survival(a) - I(s)    area = area(a) + survival(a) (t - a) - h J(s)
 *
 * where the area is the integral of the survival function from 0.
 */
export class LifetimeTable {
  readonly mean: number;
  readonly cellCount: number;
  /** Each cell's start, then Infinity. */
  readonly edges: Float64Array;
  /** h and 1 / h, both 0 for the endless last cell. */
  readonly halves: Float64Array;
  readonly inverseHalves: Float64Array;
  /** The values at each cell's start. */
  readonly atoms: Float64Array;
  readonly cdfs: Float64Array;
  readonly survivals: Float64Array;
  readonly areas: Float64Array;
  /** Each cell's probability, its atom left out. */
  readonly masses: Float64Array;
  /** p, POINTS coefficients a cell, and J, TERMS a cell. */
  readonly densities: Float64Array;
  readonly doubleIntegrals: Float64Array;
  readonly index: CellIndex;

  /** What `evaluate` found. */
  readonly point = { cdf: 0.5, survival: 0.5, area: 0.5 };

  constructor(distribution: Distribution, accuracy: Accuracy);
  /** From cells that are fitted already. */
  constructor(fitted: Mesh & { readonly mean: number });
  constructor(source: Distribution | (Mesh & { readonly mean: number }), accuracy = RELATIVE) {
    const mesh = 'starts' in source ? source : buildMesh(source, accuracy);
    const count = mesh.starts.length;
    this.mean = source.mean;
    this.cellCount = count;
    this.edges = new Float64Array(mesh.starts.concat(Infinity));
    this.halves = new Float64Array(count);
    this.inverseHalves = new Float64Array(count);
    this.atoms = new Float64Array(mesh.atoms);
    this.cdfs = new Float64Array(mesh.cdfs);
    this.survivals = new Float64Array(mesh.survivals);
    this.areas = new Float64Array(count);
    this.masses = new Float64Array(count);
    this.densities = new Float64Array(mesh.densities);
    this.doubleIntegrals = new Float64Array(count * TERMS);
    this.index = new CellIndex(this.edges);
    for (let cell = 0; cell < count - 1; cell++) this.integrateCell(cell);
  }

  /** The s of a time. */
  place(cell: number, t: number): number {
    return (t - this.edges[cell]) * this.inverseHalves[cell] - 1;
  }

  /** p(s). */
  density(cell: number, s: number): number {
    const { densities } = this;
    const first = cell * POINTS;
    let value = 0;
    for (let k = first + POINTS - 1; k >= first; k--) value = value * s + densities[k];
    return value;
  }

  /** Sets `point` for a finite time in the cell. Horner's rule gives J and its slope I together. */
  evaluate(cell: number, t: number): void {
    const { doubleIntegrals, point } = this;
    const s = this.place(cell, t);
    const first = cell * TERMS;
    let twice = 0;
    let once = 0;
    for (let k = first + TERMS - 1; k >= first; k--) {
      once = once * s + twice;
      twice = twice * s + doubleIntegrals[k];
    }
    const survival = this.survivals[cell];
    point.cdf = this.cdfs[cell] + once;
    point.survival = survival - once;
    point.area = this.areas[cell] + survival * (t - this.edges[cell]) - this.halves[cell] * twice;
  }

  /** The probability between a finite time and a later one, atoms left out. Nothing cancels. */
  massBetween(from: number, to: number): number {
    const { edges } = this;
    let mass = 0;
    for (let cell = this.index.find(from); cell < this.cellCount - 1 && edges[cell] < to; cell++) {
      if (from <= edges[cell] && edges[cell + 1] <= to) mass += this.masses[cell];
      else mass += this.massIn(cell, Math.max(from, edges[cell]), Math.min(to, edges[cell + 1]));
    }
    return mass;
  }

  private massIn(cell: number, from: number, to: number): number {
    const { nodes, weights } = gaussLegendre(POINTS / 2);
    const first = this.place(cell, from);
    const half = ((to - from) / 2) * this.inverseHalves[cell];
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) {
      sum += weights[i] * this.density(cell, first + half * (1 + nodes[i]));
    }
    return sum * half;
  }

  /** Integrates term by term, with the two constants that make I and J vanish at s = -1. */
  private integrateCell(cell: number): void {
    const { densities, doubleIntegrals } = this;
    const first = cell * TERMS;
    let evenOnce = 0;
    let oddOnce = 0;
    let evenTwice = 0;
    let oddTwice = 0;
    for (let k = 0; k < POINTS; k += 2) {
      const even = densities[cell * POINTS + k] / (k + 1);
      const odd = densities[cell * POINTS + k + 1] / (k + 2);
      evenOnce += even;
      oddOnce += odd;
      evenTwice += doubleIntegrals[first + k + 2] = even / (k + 2);
      oddTwice += doubleIntegrals[first + k + 3] = odd / (k + 3);
    }
    const slope = evenOnce - oddOnce;
    doubleIntegrals[first + 1] = slope;
    doubleIntegrals[first] = slope - evenTwice + oddTwice;

    const half = (this.edges[cell + 1] - this.edges[cell]) / 2;
    this.halves[cell] = half;
    this.inverseHalves[cell] = 1 / half;
    this.masses[cell] = 2 * evenOnce;
    this.areas[cell + 1] = this.areas[cell] + 2 * half * (this.survivals[cell] - slope - oddTwice);
  }
}
