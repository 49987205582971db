import { gaussLegendre } from './gauss-legendre';

const NODES = 8;
/** From this many terms on, Newton's method finds the nodes from Legendre's. */
const LEAST_TERMS = 24;
const NEWTON_STEPS = 5;

/**
 * Visits places in [0, count - 1] with weights, so that the weighted sum of f is
 * f(0) + ... + f(count - 1). A short sum is visited term by term. A long one takes 8 places between
 * the whole numbers, and is exact for polynomials up to degree 15: Gauss's rule for a sum, whose
 * nodes are the roots of the discrete Chebyshev polynomial.
 */
export function gaussSum(count: number, visit: (place: number, weight: number) => void): void {
  if (count < LEAST_TERMS) {
    for (let place = 0; place < count; place++) visit(place, 1);
    return;
  }
  for (const guess of gaussLegendre(NODES).nodes) {
    let node = guess;
    for (let step = 0; step < NEWTON_STEPS; step++) node -= recur(count, node).newtonStep;
    visit((count * (1 + node) - 1) / 2, count / recur(count, node).squares);
  }
}

/**
 * The orthonormal polynomials of `count` equal weights at the midpoints of [-1, 1]:
 * b(k+1) p(k+1) = x p(k) - b(k) p(k-1), with b(k)^2 = k^2 (1 - (k / count)^2) / (4 k^2 - 1).
 * A node's share is one over the sum of their squares.
 */
function recur(count: number, x: number): { newtonStep: number; squares: number } {
  let previous = 0;
  let value = 1;
  let previousSlope = 0;
  let slope = 0;
  let link = 0;
  let squares = 0;
  for (let k = 1; k <= NODES; k++) {
    squares += value * value;
    const nextLink = k * Math.sqrt((1 - (k / count) * (k / count)) / (4 * k * k - 1));
    const next = (x * value - link * previous) / nextLink;
    const nextSlope = (value + x * slope - link * previousSlope) / nextLink;
    previous = value;
    value = next;
    previousSlope = slope;
    slope = nextSlope;
    link = nextLink;
  }
  return { newtonStep: value / slope, squares };
}
