import 'reflect-metadata';
import { Container, ContainerModule, type Newable, type ResolutionContext } from 'inversify';
import mitt from 'mitt';
import { fittingSolvers } from '../run/solver-fit';
import { Catalog } from './catalog';
import { checkPlugin } from './check-plugin';
import { EVENTS } from './events';
import { guarded, type Kind } from './guard/guarded';
import { Maintopt } from './maintopt';
import type { Contribution, Plugin, Provider } from './plugin';
import { nameOf, PluginError } from './plugin-error';
import { CONTRIBUTIONS, FITTING_SOLVERS, type FittingSolvers, LOCAL_OPTIMIZER } from './tokens';

/**
 * An application of exactly these plugins, in a container of its own. The `guests` are watched:
 * what one of them throws, or a NaN that it returns, becomes a PluginError that names it.
 */
export function createApplication(
  plugins: readonly Plugin[],
  guests: readonly Plugin[] = [],
): Maintopt {
  for (const list of [plugins, guests]) list.forEach((each, at) => checkPlugin(each, at + 1));
  const container = new Container({ defaultScope: 'Singleton' });
  container.bind(EVENTS).toConstantValue(mitt());
  container.bind(Catalog).toSelf();
  container.bind(Maintopt).toSelf();
  container
    .bind(LOCAL_OPTIMIZER)
    .toDynamicValue((context) => context.getAll(CONTRIBUTIONS.localOptimizers).at(-1));
  // The catalog holds the solvers, so a solver may ask for it only once it is at work.
  container
    .bind<FittingSolvers>(FITTING_SOLVERS)
    .toConstantValue((task, among) =>
      fittingSolvers(container.get(Catalog).solvers.filter(among), task),
    );
  const owners: Owners = new Map();
  container.load(
    ...plugins.map((plugin) => moduleOf(plugin, false, owners)),
    ...guests.map((plugin) => moduleOf(plugin, true, owners)),
  );
  return container.get(Maintopt);
}

/** The plugin that has brought each kind and id. */
type Owners = Map<string, Plugin>;

function moduleOf(plugin: Plugin, guest: boolean, owners: Owners): ContainerModule {
  const brought = { ...plugin, localOptimizers: plugin.localOptimizer && [plugin.localOptimizer] };
  return new ContainerModule(({ bind }) => {
    for (const kind of Object.keys(CONTRIBUTIONS) as Kind[]) {
      for (const each of (brought[kind] ?? []) as readonly Contribution<object>[]) {
        const key = Symbol(`${kind} of ${plugin.id}`);
        if (typeof each === 'function') bind(key).to(each as Newable);
        else bind(key).toDynamicValue((context) => build(each, context));
        bind(CONTRIBUTIONS[kind] as symbol).toDynamicValue((context) => {
          const built = guest ? guarded(plugin, kind, () => context.get(key)) : context.get(key);
          if (kind !== 'localOptimizers') claim(owners, kind, (built as { id: string }).id, plugin);
          return built;
        });
      }
    }
  });
}

function build(contribution: object | undefined, context: ResolutionContext): unknown {
  const { inject, create } = (contribution ?? {}) as Partial<Provider<object>>;
  return inject && create ? create(...inject.map((key) => context.get<never>(key))) : contribution;
}

function claim(owners: Owners, kind: Kind, id: string, plugin: Plugin): void {
  const owner = owners.get(`${kind} ${id}`);
  owners.set(`${kind} ${id}`, plugin);
  if (!owner) return;
  const both = `one in the ${nameOf(owner)} and one in the ${nameOf(plugin)}`;
  throw new PluginError(`Two ${kind} have the id "${id}": ${both}. Rename one, or load only one.`);
}
