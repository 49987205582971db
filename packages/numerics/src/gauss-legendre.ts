/** The integral of f over [-1, 1] is about the sum of `weights[i] * f(nodes[i])`. */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const rules: QuadratureRule[] = [];

/** The rule of `count` nodes, exact up to degree 2 count - 1. Computed on first use. */
export function gaussLegendre(count: number): QuadratureRule {
  return (rules[count] ??= computeRule(count));
}

/** The nodes are the roots of the Legendre polynomial, by Newton's method from their asymptote. */
function computeRule(count: number): QuadratureRule {
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count / 2; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let step = 0; step < 5; step++) x -= legendre(count, x) / legendreSlope(count, x);
    nodes[i] = -x;
    nodes[count - 1 - i] = x;
    weights[i] = weights[count - 1 - i] = 2 / ((1 - x * x) * legendreSlope(count, x) ** 2);
  }
  return { nodes, weights };
}

/** k P(k) = (2k - 1) x P(k-1) - (k - 1) P(k-2). */
function legendre(degree: number, x: number): number {
  let previous = 0;
  let value = 1;
  for (let k = 1; k <= degree; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
    previous = value;
    value = next;
  }
  return value;
}

function legendreSlope(degree: number, x: number): number {
  return (degree * (legendre(degree - 1, x) - x * legendre(degree, x))) / (1 - x * x);
}
