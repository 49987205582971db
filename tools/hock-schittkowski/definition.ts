import type { SmoothProblem } from '@maintopt/core';
import { compileFunction } from 'node:vm';

/** Formulas are in x1, x2, ... and mean the same in JavaScript and in Python. */
export interface Definition {
  readonly number: number;
  readonly minimize: string;
  readonly zero?: readonly string[];
  readonly nonNegative?: readonly string[];
  /** A single number holds for every variable. */
  readonly lower?: number | readonly number[];
  readonly upper?: number | readonly number[];
  readonly start: readonly number[];
  readonly optimum: number;
}

/** The error allowed in each constraint, and in the objective as a share of max(1, |optimum|). */
export const ACCURACY = 1e-6;

export function boundsOf({ start, lower = -Infinity, upper = Infinity }: Definition) {
  const spread = (bound: number | readonly number[]) =>
    typeof bound === 'number' ? start.map(() => bound) : bound;
  return { lower: spread(lower), upper: spread(upper) };
}

export function compile(definition: Definition): SmoothProblem {
  const { minimize, zero = [], nonNegative = [], start } = definition;
  const body = [
    'const { sin, cos, exp, log, sqrt, PI: pi } = Math;',
    ...start.map((_, i) => `const x${i + 1} = x[${i}];`),
    ...[...zero, ...nonNegative].map((formula, k) => `constraints[${k}] = ${formula};`),
    `return ${minimize};`,
  ];
  return {
    start,
    ...boundsOf(definition),
    equalities: zero.length,
    inequalities: nonNegative.length,
    evaluate: compileFunction(body.join('\n'), ['x', 'constraints']) as SmoothProblem['evaluate'],
  };
}

/** Judges a point by the formulas alone, whichever solver found it and whatever that claims. */
export function judge(definition: Definition, x: ArrayLike<number>) {
  const problem = compile(definition);
  const { lower, upper, equalities, inequalities } = problem;
  const point = Float64Array.from(x);
  const constraints = new Float64Array(equalities + inequalities);
  const objective = problem.evaluate(point, constraints);
  const violation = Math.max(
    0,
    ...constraints.map((value, k) => (k < equalities ? Math.abs(value) : -value)),
    ...point.map((value, i) => Math.max(lower[i] - value, value - upper[i])),
  );
  const excess = (objective - definition.optimum) / Math.max(1, Math.abs(definition.optimum));
  const feasible = violation <= ACCURACY;
  return { objective, excess, feasible, reached: feasible && excess <= ACCURACY };
}
