import type { Evaluator } from '../contracts/evaluator';
import type { LifetimeFamily } from '../contracts/lifetime';
import type { LocalOptimizer } from '../contracts/local-optimizer';
import type { Policy } from '../contracts/policy';
import type { Solver, Task } from '../contracts/solver';

/** A key of the container that knows the type of what it stands for. */
export type Token<T> = symbol & { readonly resolvesTo?: T };

// Registered symbols, so that a plugin with its own copy of maintopt asks for the same keys.
const token = <T>(name: string): Token<T> => Symbol.for(`maintopt.${name}`);

/** What plugins add to the container. */
export const CONTRIBUTIONS = {
  lifetimes: token<LifetimeFamily>('lifetime'),
  policies: token<Policy>('policy'),
  evaluators: token<Evaluator>('evaluator'),
  solvers: token<Solver>('solver'),
  localOptimizers: token<LocalOptimizer>('localOptimizers'),
};

/** The local optimiser: that of the last plugin to bring one. */
export const LOCAL_OPTIMIZER = token<LocalOptimizer>('localOptimizer');

/** Lists, among the solvers asked about, those that can take a task, each with its default options. */
export const FITTING_SOLVERS = token<FittingSolvers>('fittingSolvers');

export type FittingSolvers = (
  task: Task,
  among: (solver: Solver) => boolean,
) => { solver: Solver; options: unknown }[];
