import { loadPlugins } from '@maintopt/plugin-loader';
import { createMaintopt, type Maintopt, type Plugin } from 'maintopt';
import { plain } from './show/plain';
import { CLEAR_LINE, isTerminal } from './show/terminal';

let plugins: readonly Plugin[] = [];

/** Loads what `--plugin` names, before a command runs. */
export async function usePlugins(specifiers: readonly string[]): Promise<void> {
  plugins = await loadPlugins(specifiers, process.cwd());
}

export const loadedPluginIds = (): string[] => plugins.map(({ id }) => id);

/** The application, with the user's plugins, and its warnings going to standard error. */
export function openApplication(): Maintopt {
  const app = createMaintopt({ plugins });
  app.events.on('warning', ({ message }) => {
    // A progress bar may be on the line.
    const start = isTerminal(process.stderr) ? CLEAR_LINE : '';
    process.stderr.write(`${start}Warning: ${plain(message)}\n`);
  });
  return app;
}
