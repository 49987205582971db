import { gaussLegendre } from './gauss-legendre';

export interface IntegrateOptions {
  /** The error allowed, as a share of the integral of |f|. Default 1e-10. */
  readonly relativeTolerance?: number;
  /** An error that is always allowed. Default 0. */
  readonly absoluteTolerance?: number;
  /** Where f jumps, bends or has a narrow peak. Those outside the range are ignored. */
  readonly breakpoints?: readonly number[];
  /** For an infinite range: the length over which f decays. Default: the last finite point, or 1. */
  readonly scale?: number;
}

type Integrand = (x: number) => number;

/** A stretch of the range, with the integrals of its halves and their distance from the whole's. */
interface Panel {
  readonly f: Integrand;
  readonly from: number;
  readonly to: number;
  readonly left: number;
  readonly right: number;
  readonly error: number;
}

const NODES = 10;
const MAX_SPLITS = 2000;

/**
 * The integral of f from a finite `from` to `to`, which may be Infinity: Gauss-Legendre panels, the
 * worst of which is halved until the tolerance is met. f may be infinite at 0, if that is an end.
 * A peak far narrower than the range can be missed unless `breakpoints` enclose it.
 *
 * @throws RangeError if the range is not in order, f is not finite, or the integral does not settle.
 */
export function integrate(
  f: Integrand,
  from: number,
  to: number,
  options: IntegrateOptions = {},
): number {
  if (from === to) return 0;
  if (!(Number.isFinite(from) && from < to)) {
    throw new RangeError(`Cannot integrate from ${from} to ${to}: start at a finite, lower point.`);
  }
  const { relativeTolerance = 1e-10, absoluteTolerance = 0 } = options;
  const panels = firstPanels(f, from, to, options);
  for (let splits = 0; splits <= MAX_SPLITS; splits++) {
    const { value, size, error, worst } = survey(panels);
    if (!Number.isFinite(error)) break;
    if (error <= Math.max(absoluteTolerance, relativeTolerance * size)) return value;
    const whole = panels[worst];
    const middle = (whole.from + whole.to) / 2;
    panels[worst] = panel(whole.f, whole.from, middle, whole.left);
    panels.push(panel(whole.f, middle, whole.to, whole.right));
  }
  throw new RangeError(`The integral from ${from} to ${to} does not settle on a finite value.`);
}

function firstPanels(f: Integrand, from: number, to: number, options: IntegrateOptions): Panel[] {
  const inner = (options.breakpoints ?? []).filter((x) => x > from && x < to);
  const points = [from, ...new Set(inner)].sort((a, b) => a - b);
  const last = points[points.length - 1];
  const scale = options.scale ?? (Math.abs(last) || 1);
  points.push(to === Infinity ? last + scale : to);
  const panels = points.slice(1).map((end, i) => panel(f, points[i], end));
  // Infinity is mapped to 0, where numbers are dense enough to follow a heavy tail.
  if (to === Infinity) panels.push(panel((v) => (f(last + scale / v) * (scale / v)) / v, 0, 1));
  return panels;
}

function survey(panels: readonly Panel[]) {
  const totals = { value: 0, size: 0, error: 0, worst: 0 };
  panels.forEach(({ left, right, error }, index) => {
    totals.value += left + right;
    totals.size += Math.abs(left) + Math.abs(right);
    totals.error += error;
    if (error > panels[totals.worst].error) totals.worst = index;
  });
  return totals;
}

function panel(f: Integrand, from: number, to: number, whole = gauss(f, from, to)): Panel {
  const middle = (from + to) / 2;
  const left = gauss(f, from, middle);
  const right = gauss(f, middle, to);
  return { f, from, to, left, right, error: Math.abs(left + right - whole) };
}

function gauss(f: Integrand, from: number, to: number): number {
  const { nodes, weights } = gaussLegendre(NODES);
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES; i++) sum += weights[i] * f(from + half * (1 + nodes[i]));
  return sum * half;
}
