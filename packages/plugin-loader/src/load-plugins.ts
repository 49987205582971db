import { type Plugin, PluginError } from '@maintopt/core';
import { explainFailure } from './explain-failure';
import { importModule } from './import-module';
import { locate } from './locate';

/**
 * The plugins of some files or installed packages, named as from `cwd`, in their order. A plugin
 * named twice is loaded once. Throws a PluginError. The application checks what they hold.
 */
export async function loadPlugins(specifiers: readonly string[], cwd: string): Promise<Plugin[]> {
  const sources = new Map<Plugin, string>();
  for (const specifier of specifiers) {
    const location = locate(specifier, cwd);
    const exported = await importModule(location, cwd).catch((error: unknown) => {
      throw new PluginError(`Cannot load ${specifier}: ${explainFailure(error)}`, error);
    });
    for (const plugin of pluginsOf(exported, specifier)) {
      if (!sources.has(plugin)) sources.set(plugin, specifier);
    }
  }
  return [...sources].map(([plugin, source]) => ({ ...plugin, source }));
}

/** The default export, which may be a list; failing that, every export that is a plugin. */
function pluginsOf(exported: unknown, specifier: string): Plugin[] {
  // CommonJS that was compiled from a module has its default export one level further down.
  const once = defaultOf(exported);
  const levels = [defaultOf(once), once, exported];
  const candidates = [
    ...levels.map((level) => [level].flat()),
    ...levels.map((level): unknown[] => Object.values(level ?? {})),
  ];
  const plugins = candidates.map((values) => values.filter(isPlugin)).find(({ length }) => length);
  if (plugins) return plugins;
  const example = "definePlugin({ id: 'mine', policies: [...], solvers: [...] })";
  throw new PluginError(`${specifier} exports no plugin. End it with: export default ${example}`);
}

const defaultOf = (exported: unknown) => (exported as { default?: unknown } | undefined)?.default;

function isPlugin(value: unknown): value is Plugin {
  return typeof value === 'object' && value !== null && 'apiVersion' in value;
}
