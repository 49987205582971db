import { ContainerModule, type Newable } from 'inversify';
import type { Evaluator } from '../contracts/evaluator';
import type { LifetimeFamily } from '../contracts/lifetime';
import type { LocalOptimizer } from '../contracts/local-optimizer';
import type { Policy } from '../contracts/policy';
import type { Solver } from '../contracts/solver';
import { CONTRIBUTIONS, type Token } from './tokens';

/** Something that is built from other things in the container. */
export interface Provider<T> {
  readonly inject: readonly symbol[];
  readonly create: (...dependencies: never[]) => T;
}

/** The thing itself, an `@injectable()` class of it, or what `provide` returns. */
export type Contribution<T> = T | Newable<T> | Provider<T>;

export interface PluginDefinition {
  readonly id: string;
  readonly lifetimes?: readonly Contribution<LifetimeFamily>[];
  readonly policies?: readonly Contribution<Policy>[];
  readonly evaluators?: readonly Contribution<Evaluator>[];
  readonly solvers?: readonly Contribution<Solver>[];
  /** Takes the place of the local optimiser that other solvers get injected. */
  readonly localOptimizer?: Contribution<LocalOptimizer>;
}

export interface Plugin {
  readonly id: string;
  readonly module: ContainerModule;
}

/** Injection without decorators: `provide([LOCAL_OPTIMIZER], (optimizer) => mySolver(optimizer))`. */
export function provide<T, Dependencies extends unknown[]>(
  inject: { readonly [Index in keyof Dependencies]: Token<Dependencies[Index]> },
  create: (...dependencies: Dependencies) => T,
): Provider<T> {
  return { inject, create } as unknown as Provider<T>;
}

/** Makes a container module of what a plugin brings. One plugin can serve many applications. */
export function definePlugin(definition: PluginDefinition): Plugin {
  const { id, localOptimizer, ...lists } = definition;
  const brought = { ...lists, localOptimizers: localOptimizer && [localOptimizer] };
  const module = new ContainerModule(({ bind }) => {
    for (const [kind, token] of Object.entries(CONTRIBUTIONS)) {
      const contributions: readonly Contribution<object>[] =
        brought[kind as keyof typeof CONTRIBUTIONS] ?? [];
      for (const each of contributions) {
        if (typeof each === 'function') bind(token).to(each as Newable);
        else if (!isProvider(each)) bind(token).toConstantValue(each);
        else bind(token).toDynamicValue((context) => build(each, (key) => context.get(key)));
      }
    }
  });
  return { id, module };
}

function isProvider(contribution: object): contribution is Provider<object> {
  return 'inject' in contribution && 'create' in contribution;
}

function build<T>({ inject, create }: Provider<T>, resolve: (key: symbol) => never): T {
  return create(...inject.map(resolve));
}
