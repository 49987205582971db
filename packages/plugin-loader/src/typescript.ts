import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type * as TsNode from 'ts-node';
import { builtFolder, interceptRequire } from './running-copy';

export const TYPESCRIPT = /\.[cm]?ts$/;

let enabled = false;

/**
 * Lets `require` load TypeScript, as CommonJS, whatever the package around it says. Types are not
 * checked and no tsconfig.json is read, so a file behaves the same wherever it lies.
 */
export function enableTypeScript(cwd: string): void {
  // Run from source, the host already compiles TypeScript.
  if (enabled || builtFolder() === undefined) return;
  const own = createRequire(__filename);
  const find = (name: string) => own.resolve(name, { paths: [__dirname, cwd] });
  const service = (own(find('ts-node')) as typeof TsNode).create({
    compiler: find('typescript'),
    transpileOnly: true,
    skipProject: true,
    compilerOptions: {
      target: 'es2022',
      module: 'commonjs',
      moduleResolution: 'bundler',
      esModuleInterop: true,
      experimentalDecorators: true,
    },
  });
  for (const extension of ['.ts', '.cts', '.mts']) {
    own.extensions[extension] = (module, file) => {
      // The compiler keeps an .mts file an ES module, whatever it is told.
      const code = service.compile(readFileSync(file, 'utf8'), file.replace(/\.mts$/, '.ts'));
      (module as unknown as { _compile(code: string, file: string): void })._compile(code, file);
    };
  }
  interceptRequire(
    (next) =>
      (request, parent, ...rest) =>
        next(sourceOf(request, parent?.filename) ?? request, parent, ...rest),
  );
  enabled = true;
}

/** TypeScript writes `./plan.js` for the file `plan.ts`. */
function sourceOf(request: string, parent: string | undefined): string | undefined {
  if (!parent || !TYPESCRIPT.test(parent) || !/^\..*\.[cm]?js$/.test(request)) return undefined;
  const source = resolve(join(dirname(parent), request.replace(/js$/, 'ts')));
  return existsSync(source) ? source : undefined;
}
