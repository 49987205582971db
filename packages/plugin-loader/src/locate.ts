import { PluginError } from '@maintopt/core';
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';

const SCRIPT = /\.[cm]?[jt]s$/;
const PACKAGE = /^(@[\w.-]+\/)?\w[\w.-]*/;

/** A file; or the name of a package that only `import` can resolve, with where to start. */
export type Location = { readonly file: string } | { readonly name: string; readonly from: string };

/** A script that is there wins over a package of the same name, and a package over a folder. */
export function locate(specifier: string, cwd: string): Location {
  const path = resolve(cwd, specifier);
  const there = specifier !== '' && existsSync(path);
  if (there && statSync(path).isFile()) {
    if (SCRIPT.test(path)) return { file: path };
    throw new PluginError(`${specifier} is not a JavaScript or TypeScript file.`);
  }
  const isPath = specifier.startsWith('.') || isAbsolute(specifier);
  // Beside maintopt itself is where a global installation puts a package.
  const installed = isPath
    ? undefined
    : (packageAt(specifier, cwd) ?? packageAt(specifier, __dirname));
  if (installed) return installed;
  if (there) return { file: entryOf(path, specifier) };
  throw new PluginError(
    isPath || SCRIPT.test(specifier)
      ? `There is no file ${path}.`
      : `"${specifier}" is neither a file nor an installed package. Check the name, or install it.`,
  );
}

function packageAt(name: string, folder: string): Location | undefined {
  const from = join(resolve(folder), 'index.js');
  const { resolve: find } = createRequire(from);
  const root = PACKAGE.exec(name)?.[0];
  if (!root || !find.paths(root)?.some((each) => existsSync(join(each, root)))) return undefined;
  try {
    return { file: find(name) };
  } catch {
    return { name, from };
  }
}

function entryOf(folder: string, specifier: string): string {
  try {
    return createRequire(join(folder, 'index.js')).resolve('./');
  } catch {
    throw new PluginError(`${specifier} is a folder with no "main" file. Name the plugin's file.`);
  }
}
