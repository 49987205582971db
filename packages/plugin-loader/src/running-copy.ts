/**
 * Gives plugins the copy of maintopt that is running, wherever they lie and whatever is installed
 * beside them: a second copy would have error classes of its own, and be slow to load.
 */
import { existsSync } from 'node:fs';
import Module, { register } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ENTRIES = {
  maintopt: 'index',
  'maintopt/numerics': 'numerics',
  'maintopt/testing': 'testing',
};
const FROM_PARENT = 'maintopt-plugin:';

/** The folder of the built package. Run from source there is none, and the host resolves names. */
export const builtFolder = (): string | undefined =>
  [__dirname, dirname(__dirname)].find((folder) => existsSync(join(folder, 'numerics.mjs')));

function entries(extension: string): [name: string, file: string][] {
  const folder = builtFolder();
  if (folder === undefined) return [];
  return Object.entries(ENTRIES).map(([name, file]) => [name, join(folder, file + extension)]);
}

type Resolve = (request: string, parent?: { filename?: string }, ...rest: unknown[]) => string;

/** Puts a step before CommonJS resolution, for which Node 20 has no public hook. */
export function interceptRequire(step: (next: Resolve) => Resolve): void {
  const loader = Module as unknown as { _resolveFilename: Resolve };
  loader._resolveFilename = step(loader._resolveFilename.bind(Module));
}

const shared = { require: false, import: false };

export function shareWithRequire(): void {
  if (shared.require) return;
  shared.require = true;
  const files = new Map(entries('.js'));
  if (files.size === 0) return;
  interceptRequire(
    (next) =>
      (request, ...rest) =>
        files.get(request) ?? next(request, ...rest),
  );
}

/** Node runs this in a thread of its own, so it is given as text. */
const HOOKS = `
let urls;
export const initialize = (entries) => void (urls = new Map(entries));
export function resolve(specifier, context, next) {
  if (!specifier.startsWith('${FROM_PARENT}')) return next(urls.get(specifier) ?? specifier, context);
  const [name, parentURL] = JSON.parse(specifier.slice(${FROM_PARENT.length}));
  return next(name, { ...context, parentURL });
}`;

export function shareWithImport(): void {
  if (shared.import) return;
  shared.import = true;
  const data = entries('.mjs').map(([name, file]) => [name, pathToFileURL(file).href]);
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data });
}

/** What to import to get a package as the file `parent` would. It needs `shareWithImport`. */
export function fromParent(name: string, parent: string): string {
  return FROM_PARENT + JSON.stringify([name, pathToFileURL(parent).href]);
}
