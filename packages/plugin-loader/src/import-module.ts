import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Location } from './locate';
import { fromParent, shareWithImport, shareWithRequire } from './running-copy';
import { enableTypeScript, TYPESCRIPT } from './typescript';

/** Node's own `import()`: written out, it would be compiled to `require`. */
// eslint-disable-next-line @typescript-eslint/no-implied-eval
const importUrl = new Function('url', 'return import(url)') as (url: string) => Promise<unknown>;

/** Runs a module and gives its exports. */
export async function importModule(location: Location, cwd: string): Promise<unknown> {
  shareWithRequire();
  if ('file' in location) {
    const { file } = location;
    if (TYPESCRIPT.test(file)) enableTypeScript(cwd);
    if (TYPESCRIPT.test(file) || file.endsWith('.cjs')) return createRequire(file)(file) as unknown;
  }
  shareWithImport();
  return importUrl(
    'file' in location
      ? pathToFileURL(location.file).href
      : fromParent(location.name, location.from),
  );
}
