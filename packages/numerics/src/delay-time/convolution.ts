import { gaussLegendre, type QuadratureRule } from '../gauss-legendre';
import { POINTS } from './chebyshev';
import type { Defects } from './defects';
import { type LifetimeTable, TERMS } from './lifetime-table';
import {
  applyMoments,
  type DelayMoments,
  delayMoments,
  probabilityMoments,
  substitute,
} from './moments';

/**
 * The widest piece that 2, 3, ... Gauss nodes integrate to about 1e-12, measured as the share that
 * it covers of one cell plus the share of the other. The mesh's tolerance bounds how fast a cell's
 * terms decay, and on a share r of the cell term k shrinks by a further r^k.
 */
const REACH = [0.002, 0.03, 0.15, 0.35, 0.65, 1, 1.5, Infinity];

/**
 * Integrates the density of the time to defect, at x, against the survival function, cdf and area
 * of the delay, at u = at - x.
 *
 * The edges of both tables cut the range into pieces on which all four are polynomials. Cells crowd
 * toward x = 0 and u = 0, so moments cover those ends in one step each. Both x and u are carried
 * along, and the smaller decides, since `at` minus a tiny time rounds it away.
 */
export class Convolution {
  private readonly atomCells: number[] = [];
  private readonly rules: QuadratureRule[] = REACH.map((_, i) => gaussLegendre(i + 2));
  private readonly densityMoments: Float64Array;
  private readonly delayMoments: DelayMoments;
  private readonly polynomial = new Float64Array(TERMS);
  private readonly slope = new Float64Array(TERMS);

  constructor(
    private readonly defect: LifetimeTable,
    private readonly delay: LifetimeTable,
    private readonly sums: Defects,
  ) {
    defect.atoms.forEach((probability, cell) => {
      if (probability > 0) this.atomCells.push(cell);
    });
    this.densityMoments = probabilityMoments(defect, false);
    this.delayMoments = delayMoments(delay);
  }

  /** Sets `sums`, for a finite `from`. */
  compute(from: number, to: number, at: number): void {
    const { sums } = this;
    sums.working = sums.failed = sums.time = 0;
    if (this.atomCells.length > 0) this.addAtoms(from, to, at);
    if (at === Infinity) this.addForEver(this.defect.massBetween(from, to));
    else if (from < to) this.addPieces(from === 0 ? this.addEarliest(to, at) : from, to, at);
    sums.working = Math.min(Math.max(sums.working, 0), 1);
    sums.failed = Math.min(Math.max(sums.failed, 0), 1);
    sums.time = Math.max(sums.time, 0);
  }

  private addForEver(probability: number): void {
    this.sums.failed += probability;
    this.sums.time += probability * this.delay.mean;
  }

  private addAtoms(from: number, to: number, at: number): void {
    const { edges, atoms } = this.defect;
    for (const cell of this.atomCells) {
      const x = edges[cell];
      if (x > to) break;
      if (x <= from && from > 0) continue;
      if (at === Infinity) this.addForEver(atoms[cell]);
      else this.addAtom(x, atoms[cell], at);
    }
  }

  private addAtom(x: number, probability: number, at: number): void {
    const { delay, sums } = this;
    let cell = delay.index.find(at - x);
    // Two fixed times that add up to `at` are judged by their rounded sum, as a simulation does.
    if (delay.atoms[cell] > 0 && x + delay.edges[cell] > at) cell--;
    else if (delay.atoms[cell + 1] > 0 && x + delay.edges[cell + 1] <= at) cell++;
    delay.evaluate(cell, Math.min(Math.max(at - x, delay.edges[cell]), delay.edges[cell + 1]));
    sums.working += probability * delay.point.survival;
    sums.failed += probability * delay.point.cdf;
    sums.time += probability * delay.point.area;
  }

  /** Adds x from 0 to the last edge that keeps u within one cell of the delay. Returns that edge. */
  private addEarliest(to: number, at: number): number {
    const { defect, delay, sums, polynomial, slope, densityMoments } = this;
    const cell = cellBelow(delay, at);
    const elapsed = at - delay.edges[cell];
    const edge = defect.index.find(Math.min(to, elapsed));
    const length = defect.edges[edge];
    if (edge === 0) return 0;

    // J and I of the delay, as polynomials in v = x / length.
    const s = delay.place(cell, at);
    substitute(delay.doubleIntegrals, cell * TERMS, TERMS, s, 1, polynomial);
    const step = -length * delay.inverseHalves[cell];
    for (let k = 0, factor = 1; k < TERMS; k++, factor *= step) {
      slope[k] = k + 1 < TERMS ? (k + 1) * polynomial[k + 1] * factor : 0;
      polynomial[k] *= -delay.halves[cell] * factor;
    }
    const survival = delay.survivals[cell];
    polynomial[0] += delay.areas[cell] + survival * elapsed;
    polynomial[1] -= survival * length;

    const mass = densityMoments[edge * TERMS];
    const risen = applyMoments(densityMoments, edge, slope);
    sums.working += survival * mass - risen;
    sums.failed += delay.cdfs[cell] * mass + risen;
    sums.time += applyMoments(densityMoments, edge, polynomial);
    return length;
  }

  /** Adds u from 0 to an edge of the delay, over which x stays within the given cell. */
  private addLatest(cell: number, edge: number, at: number): void {
    const { defect, sums, polynomial } = this;
    const inverseHalf = defect.inverseHalves[cell];
    const step = -this.delay.edges[edge] * inverseHalf;
    substitute(defect.densities, cell * POINTS, POINTS, defect.place(cell, at), step, polynomial);
    sums.working += inverseHalf * applyMoments(this.delayMoments.survival, edge, polynomial);
    sums.failed += inverseHalf * applyMoments(this.delayMoments.cdf, edge, polynomial);
    sums.time += inverseHalf * applyMoments(this.delayMoments.area, edge, polynomial);
  }

  /** Walks from `from` to `to`, up the cells of the time to defect and down those of the delay. */
  private addPieces(from: number, to: number, at: number): void {
    const { defect, delay } = this;
    let x = from;
    let u = at - from;
    if (!(from < to)) return;
    let cell = defect.index.find(x);
    let delayCell = cellBelow(delay, u);
    while (cell < defect.cellCount - 1) {
      const xEdge = Math.min(defect.edges[cell + 1], to);
      const uEdge = delay.edges[delayCell];
      const delayEndsFirst = xEdge < uEdge ? at - uEdge < xEdge : uEdge > at - xEdge;
      const nextX = delayEndsFirst ? at - uEdge : xEdge;
      const nextU = delayEndsFirst ? uEdge : at - xEdge;
      const length = nextX < u ? nextX - x : u - nextU;
      if (length > 0) this.addPiece(cell, x, delayCell, nextU, length);
      x = nextX;
      u = nextU;
      if (!delayEndsFirst) {
        if (xEdge === to) return;
        cell++;
      } else if (xEdge === at) return this.addLatest(cell, delayCell, at);
      else delayCell--;
    }
  }

  /** Adds the piece on which x rises from `x`, and u falls to `u`. */
  private addPiece(cell: number, x: number, delayCell: number, u: number, length: number): void {
    const { defect, delay, sums } = this;
    const { densities } = defect;
    const { doubleIntegrals } = delay;
    const half = length / 2;
    const step = half * defect.inverseHalves[cell];
    const delayStep = half * delay.inverseHalves[delayCell];
    const middle = defect.place(cell, x) + step;
    const delayMiddle = delay.place(delayCell, u) + delayStep;
    let rule = 0;
    while (step + delayStep > REACH[rule]) rule++;
    const { nodes, weights } = this.rules[rule];

    // The integrals of the density against 1, the node, and the delay's I and J.
    let mass = 0;
    let lean = 0;
    let risen = 0;
    let lost = 0;
    const first = cell * POINTS;
    const delayFirst = delayCell * TERMS;
    // A node and its mirror image share the coefficients, and their products overlap in the processor.
    for (let i = 0; 2 * i < nodes.length; i++) {
      const node = nodes[i];
      const s = middle + step * node;
      const r = delayMiddle - delayStep * node;
      const mirrorS = middle - step * node;
      const mirrorR = delayMiddle + delayStep * node;
      let density = 0;
      let once = doubleIntegrals[delayFirst + POINTS + 1];
      let twice = once * r + doubleIntegrals[delayFirst + POINTS];
      let mirrorDensity = 0;
      let mirrorOnce = once;
      let mirrorTwice = once * mirrorR + doubleIntegrals[delayFirst + POINTS];
      for (let k = POINTS - 1; k >= 0; k--) {
        const term = densities[first + k];
        const delayTerm = doubleIntegrals[delayFirst + k];
        density = density * s + term;
        once = once * r + twice;
        twice = twice * r + delayTerm;
        mirrorDensity = mirrorDensity * mirrorS + term;
        mirrorOnce = mirrorOnce * mirrorR + mirrorTwice;
        mirrorTwice = mirrorTwice * mirrorR + delayTerm;
      }
      const weight = 2 * i + 1 === nodes.length ? weights[i] / 2 : weights[i];
      mass += weight * (density + mirrorDensity);
      lean += weight * (density - mirrorDensity) * node;
      risen += weight * (density * once + mirrorDensity * mirrorOnce);
      lost += weight * (density * twice + mirrorDensity * mirrorTwice);
    }
    const survival = delay.survivals[delayCell];
    const elapsed = (u - delay.edges[delayCell] + half) * mass - half * lean;
    sums.working += step * (survival * mass - risen);
    sums.failed += step * (delay.cdfs[delayCell] * mass + risen);
    sums.time +=
      step * (delay.areas[delayCell] * mass + survival * elapsed - delay.halves[delayCell] * lost);
  }
}

/** The cell of the times just below a positive t. */
function cellBelow(table: LifetimeTable, t: number): number {
  const cell = table.index.find(t);
  return table.edges[cell] === t ? cell - 1 : cell;
}
