import { gaussLegendre } from '../gauss-legendre';
import { appendPowers, fitSeries, NODES, POINTS } from './chebyshev';
import type { Distribution } from './distribution';
import { LifetimeTable } from './lifetime-table';
import { ABSOLUTE, type Mesh } from './mesh';

/** Gauss's rule of PANEL_NODES integrates a cell's polynomial times exp(-z) over this much of z. */
const PANEL_WIDTH = 4;
const PANEL_NODES = 10;
/** exp(-z) is lost in rounding from here on. */
const FADED = 38;
/** The size allowed to the last two terms of a cell's series. */
const FIT_TOLERANCE = 2e-11;

type CellFunction = (cell: number, t: number) => number;

/**
 * A lifetime H that races an exponential time Z of the given rate, started at any age t:
 *
 *     area(t) = E[min(H - t, Z); H > t]        the integral from t of exp(-rate (u - t)) P(H > u)
 *     wins(t) = P(t < H <= t + Z)              the same integral of the density, with the atoms
 *
 * Both are summed from the far end, where the discount only shrinks errors.
 */
export class DiscountedTable {
  readonly table: LifetimeTable;
  /** The area at each cell's start. */
  private readonly areas: Float64Array;

  constructor(
    distribution: Distribution,
    private readonly rate: number,
  ) {
    this.table = new LifetimeTable(distribution, ABSOLUTE);
    this.areas = new Float64Array(this.table.cellCount);
    for (let cell = this.table.cellCount - 2; cell >= 0; cell--) {
      this.areas[cell] = this.areaIn(cell, this.table.edges[cell]);
    }
  }

  area(t: number): number {
    const { edges, cellCount, index } = this.table;
    return t < edges[cellCount - 1] ? this.areaIn(index.find(t), t) : 0;
  }

  /**
   * The lifetime H - Z, given that H > Z: its survival function is area / area(0), and its density
   * wins / area(0). The density jumps at the atoms of H, so it is fitted on the cells of H.
   */
  overshoot(): LifetimeTable {
    const { edges, atoms, cellCount, mean } = this.table;
    const last = cellCount - 1;
    const winsFrom = Float64Array.from(atoms);
    for (let cell = last - 1; cell > 0; cell--) {
      const width = edges[cell + 1] - edges[cell];
      winsFrom[cell] += this.discount(this.density, cell, width, winsFrom[cell + 1]);
    }
    const mesh: Mesh = { starts: [], atoms: [], cdfs: [], survivals: [], densities: [] };
    for (let cell = 0; cell < last; cell++) {
      this.fit(mesh, cell, edges[cell], edges[cell + 1], winsFrom[cell + 1]);
    }
    append(mesh, edges[last], 0, new Float64Array(POINTS));
    // The mean of H serves as a scale only: nothing reads this table at Infinity.
    return new LifetimeTable({ ...mesh, mean });
  }

  /** Adds the overshoot from `from` to `to`, within one cell, in as many halvings as it needs. */
  private fit(mesh: Mesh, cell: number, from: number, to: number, winsBeyond: number): void {
    const half = (to - from) / 2;
    const left = this.table.edges[cell + 1] - to;
    const wins = (node: number) =>
      this.discount(this.density, cell, left + half * (1 - node), winsBeyond);
    const series = new Float64Array(POINTS);
    fitSeries(
      NODES.map((node) => (half * wins(node)) / this.areas[0]),
      series,
    );
    const fits = Math.abs(series[POINTS - 1]) + Math.abs(series[POINTS - 2]) <= FIT_TOLERANCE;
    const middle = from + half;
    if (!fits && from < middle && middle < to) {
      this.fit(mesh, cell, from, middle, winsBeyond);
      this.fit(mesh, cell, middle, to, winsBeyond);
    } else {
      append(mesh, from, this.areaIn(cell, from) / this.areas[0], fits ? series : series.fill(0));
    }
  }

  private areaIn(cell: number, t: number): number {
    const left = this.table.edges[cell + 1] - t;
    return this.discount(this.survival, cell, left, this.areas[cell + 1]);
  }

  /** The discounted integral of f over the last `length` of a cell, and then of what is `beyond`. */
  private discount(f: CellFunction, cell: number, length: number, beyond: number): number {
    const { rate } = this;
    const { nodes, weights } = gaussLegendre(PANEL_NODES);
    const start = this.table.edges[cell + 1] - length;
    const reach = Math.min(length, FADED / rate);
    const panels = Math.ceil((rate * reach) / PANEL_WIDTH) || 1;
    const half = reach / panels / 2;
    let sum = 0;
    for (let panel = 0; panel < panels; panel++) {
      for (let i = 0; i < PANEL_NODES; i++) {
        const elapsed = half * (2 * panel + 1 + nodes[i]);
        sum += weights[i] * Math.exp(-rate * elapsed) * f(cell, start + elapsed);
      }
    }
    return half * sum + Math.exp(-rate * length) * beyond;
  }

  private readonly survival: CellFunction = (cell, t) => {
    this.table.evaluate(cell, t);
    return this.table.point.survival;
  };

  private readonly density: CellFunction = (cell, t) =>
    this.table.density(cell, this.table.place(cell, t)) * this.table.inverseHalves[cell];
}

function append(mesh: Mesh, start: number, survival: number, series: Float64Array): void {
  mesh.starts.push(start);
  mesh.atoms.push(0);
  mesh.cdfs.push(1 - survival);
  mesh.survivals.push(survival);
  appendPowers(series, mesh.densities);
}
