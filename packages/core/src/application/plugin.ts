import type { Evaluator } from '../contracts/evaluator';
import type { LifetimeFamily } from '../contracts/lifetime';
import type { LocalOptimizer } from '../contracts/local-optimizer';
import type { Policy } from '../contracts/policy';
import type { Solver } from '../contracts/solver';
import type { Token } from './tokens';

/** The version of the contracts. It rises only with a change that would break a plugin. */
export const API_VERSION = 1;

/** Something that is built from other things in the container. */
export interface Provider<T> {
  readonly inject: readonly symbol[];
  readonly create: (...dependencies: never[]) => T;
}

/** The thing itself, an `@injectable()` class of it, or what `provide` returns. */
export type Contribution<T> = T | (new (...dependencies: never[]) => T) | Provider<T>;

export interface PluginDefinition {
  readonly id: string;
  /** The version of the contracts that it was written for. Left out, it is 1, in every release. */
  readonly apiVersion?: number;
  readonly lifetimes?: readonly Contribution<LifetimeFamily>[];
  readonly policies?: readonly Contribution<Policy>[];
  readonly evaluators?: readonly Contribution<Evaluator>[];
  readonly solvers?: readonly Contribution<Solver>[];
  /** Takes the place of the local optimiser that other solvers get injected. */
  readonly localOptimizer?: Contribution<LocalOptimizer>;
}

export interface Plugin extends PluginDefinition {
  readonly apiVersion: number;
  /** The file or package that it was loaded from, for error messages. */
  readonly source?: string;
}

/** Injection without decorators: `provide([LOCAL_OPTIMIZER], (optimizer) => mySolver(optimizer))`. */
export function provide<T, Dependencies extends unknown[]>(
  inject: { readonly [Index in keyof Dependencies]: Token<Dependencies[Index]> },
  create: (...dependencies: Dependencies) => T,
): Provider<T> {
  return { inject, create } as unknown as Provider<T>;
}

/** Gathers what a plugin brings. One plugin can serve many applications, each of which checks it. */
export function definePlugin(definition: PluginDefinition): Plugin {
  return { ...definition, apiVersion: definition.apiVersion ?? 1 };
}
