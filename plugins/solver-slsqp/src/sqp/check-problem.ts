import type { LocalSettings, SmoothProblem } from '@maintopt/core';

/** The matrices are dense: at these sizes they take about 300 MB. */
const MAX_VARIABLES = 2000;
const MAX_CONSTRAINTS = 5000;

function refuse(message: string): never {
  throw new RangeError(`SLSQP: ${message}.`);
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

/** Refuses a malformed problem, and returns how many of its variables are free to move. */
export function checkProblem(problem: SmoothProblem): number {
  const { start, lower, upper, scale, equalities, inequalities } = problem;
  const n = start.length;
  if (lower.length !== n || upper.length !== n || (scale && scale.length !== n)) {
    refuse(`lower, upper and scale must each have ${n} entries, as start has`);
  }
  if (!isCount(equalities) || !isCount(inequalities)) {
    refuse('equalities and inequalities must be whole numbers, 0 or more');
  }
  if (n > MAX_VARIABLES || equalities + inequalities > MAX_CONSTRAINTS) {
    refuse(`use at most ${MAX_VARIABLES} variables and ${MAX_CONSTRAINTS} constraints`);
  }
  let free = 0;
  for (let i = 0; i < n; i++) {
    if (!(lower[i] <= upper[i])) refuse(`lower[${i}] must be a number no greater than upper[${i}]`);
    if (!Number.isFinite(Math.min(Math.max(start[i], lower[i]), upper[i]))) {
      refuse(`start[${i}] must be finite once it is moved within its bounds`);
    }
    if (lower[i] < upper[i]) free++;
  }
  return free;
}

export function checkSettings({ tolerance = 0, maxIterations = 0 }: LocalSettings): void {
  if (!(tolerance >= 0 && tolerance < 1)) refuse('tolerance must be at least 0 and below 1');
  if (!(maxIterations >= 0)) refuse('maxIterations must be 0 or more');
}
