import { createApplication, type Maintopt, type Plugin } from '@maintopt/core';
import { builtInPlugins } from './built-in-plugins';

export interface MaintoptOptions {
  /** Loaded after the built-in plugins. */
  readonly plugins?: readonly Plugin[];
}

/** An application with the built-in plugins and yours. Two applications share nothing. */
export function createMaintopt({ plugins = [] }: MaintoptOptions = {}): Maintopt {
  return createApplication(builtInPlugins, plugins);
}
