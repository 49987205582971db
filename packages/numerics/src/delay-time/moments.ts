import { gaussLegendre } from '../gauss-legendre';
import { type LifetimeTable, TERMS } from './lifetime-table';

/**
 * The integrals of a function w against the powers of t, from 0 to each edge of a table. With them,
 * w times a polynomial is integrated from 0 in one step, however many cells that spans.
 */
export class Moments {
  /** TERMS for each edge e: the integrals of (t / e)^k w(t) from 0 to e. */
  private readonly values: Float64Array;

  /** `weight` gives w dt/ds, a polynomial of at most TERMS terms in each cell. */
  constructor(table: LifetimeTable, weight: (cell: number, s: number) => number) {
    const { nodes, weights } = gaussLegendre(TERMS);
    const values = new Float64Array(table.cellCount * TERMS);
    for (let cell = 0; cell < table.cellCount - 1; cell++) {
      const next = (cell + 1) * TERMS;
      const shrink = table.edges[cell] / table.edges[cell + 1];
      for (let k = 0, factor = 1; k < TERMS; k++, factor *= shrink) {
        values[next + k] = values[cell * TERMS + k] * factor;
      }
      for (let i = 0; i < TERMS; i++) {
        const ratio = shrink + ((1 - shrink) * (1 + nodes[i])) / 2;
        let term = weights[i] * weight(cell, nodes[i]);
        for (let k = 0; k < TERMS; k++, term *= ratio) values[next + k] += term;
      }
    }
    this.values = values;
  }

  /** The integral of w from 0 to an edge. */
  total(edge: number): number {
    return this.values[edge * TERMS];
  }

  /** The integral from 0 to an edge e of w times a polynomial in t / e. */
  integrate(edge: number, polynomial: Float64Array): number {
    const { values } = this;
    let sum = 0;
    for (let k = 0; k < TERMS; k++) sum += polynomial[k] * values[edge * TERMS + k];
    return sum;
  }
}

/** Writes the coefficients in v of q(origin + step v), where q has `count` from `source[first]` on. */
export function substitute(
  source: Float64Array,
  first: number,
  count: number,
  origin: number,
  step: number,
  target: Float64Array,
): void {
  for (let k = 0; k < TERMS; k++) target[k] = k < count ? source[first + k] : 0;
  // Each division by (s - origin) leaves the next Taylor coefficient as its remainder.
  for (let k = 0, factor = 1; k < count; k++, factor *= step) {
    let carry = target[count - 1];
    for (let j = count - 2; j >= k; j--) target[j] = carry = target[j] + origin * carry;
    target[k] = carry * factor;
  }
}
