import 'reflect-metadata';
import { Container } from 'inversify';
import mitt from 'mitt';
import { InputError } from '../input/input-error';
import { fittingSolvers } from '../run/solver-fit';
import { Catalog } from './catalog';
import { EVENTS } from './events';
import { Maintopt } from './maintopt';
import type { Plugin } from './plugin';
import { CONTRIBUTIONS, FITTING_SOLVERS, type FittingSolvers, LOCAL_OPTIMIZER } from './tokens';

/** An application of exactly these plugins, in a container of its own. */
export function createApplication(plugins: readonly Plugin[]): Maintopt {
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
    .toConstantValue((task) => fittingSolvers(container.get(Catalog).solvers, task));
  container.load(...plugins.map(moduleOf));
  return container.get(Maintopt);
}

function moduleOf(plugin: Plugin | undefined, index: number): Plugin['module'] {
  if (typeof plugin?.module?.load === 'function') return plugin.module;
  const message = `Plugin ${index + 1} is not a plugin. Pass what definePlugin({ ... }) returns.`;
  throw new InputError([{ path: ['plugins'], message }], 'options');
}
