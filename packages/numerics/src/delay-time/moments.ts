import { gaussLegendre } from '../gauss-legendre';
import { POINTS } from './chebyshev';
import { type LifetimeTable, TERMS } from './lifetime-table';

// Moments are the integrals of a function against (t / e)^k from 0 to e, TERMS of them for each edge e
// of a table. With them, the function times a polynomial is integrated from 0 in one step, however
// many cells that spans.

/** The moments of the probability below each edge. Each edge's are the last one's, plus one cell. */
export function probabilityMoments(table: LifetimeTable, withAtoms: boolean): Float64Array {
  const { nodes, weights } = gaussLegendre(TERMS - 1);
  const moments = new Float64Array(table.cellCount * TERMS);
  for (let cell = 0; cell < table.cellCount - 1; cell++) {
    const next = (cell + 1) * TERMS;
    const shrink = table.edges[cell] / table.edges[cell + 1];
    const atom = withAtoms ? table.atoms[cell] : 0;
    for (let k = 0, factor = 1; k < TERMS; k++, factor *= shrink) {
      moments[next + k] = (moments[cell * TERMS + k] + atom) * factor;
    }
    for (let i = 0; i < nodes.length; i++) {
      const ratio = shrink + ((1 - shrink) * (1 + nodes[i])) / 2;
      let term = weights[i] * table.density(cell, nodes[i]);
      for (let k = next; k < next + TERMS; k++, term *= ratio) moments[k] += term;
    }
  }
  return moments;
}

export interface DelayMoments {
  readonly survival: Float64Array;
  readonly cdf: Float64Array;
  readonly area: Float64Array;
}

/**
 * The first POINTS moments of the survival function, the cdf and the area. By parts, moment k of w
 * is e / (k + 1) times w(e) less moment k + 1 of the slope of w.
 */
export function delayMoments(table: LifetimeTable): DelayMoments {
  const probability = probabilityMoments(table, true);
  const [survival, cdf, area] = [0, 1, 2].map(() => new Float64Array(probability.length));
  for (let edge = 1; edge < table.cellCount; edge++) {
    const first = edge * TERMS;
    const survivalBelow = table.survivals[edge] + table.atoms[edge];
    for (let k = POINTS; k >= 0; k--) {
      const factor = table.edges[edge] / (k + 1);
      survival[first + k] = factor * (survivalBelow + probability[first + k + 1]);
      cdf[first + k] = factor * (probability[first] - probability[first + k + 1]);
      if (k < POINTS) area[first + k] = factor * (table.areas[edge] - survival[first + k + 1]);
    }
  }
  return { survival, cdf, area };
}

/** The integral from 0 to an edge e of the moments' function times a polynomial in t / e. */
export function applyMoments(
  moments: Float64Array,
  edge: number,
  polynomial: Float64Array,
): number {
  let sum = 0;
  for (let k = 0; k < TERMS; k++) sum += polynomial[k] * moments[edge * TERMS + k];
  return sum;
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
