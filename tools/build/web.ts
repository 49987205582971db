import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Bundle, inputsOf } from './bundle';
import { type Output, ROOT } from './entries';

const PUBLIC = join(ROOT, 'apps/web/public');

/** The files that `maintopt serve` gives to a browser. */
export async function webApp(): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [
      { in: 'apps/web/src/main.tsx', out: 'app' },
      { in: 'apps/web/src/styles/app.css', out: 'app' },
    ],
    tsconfig: 'apps/web/tsconfig.json',
    outdir: 'dist/web',
    bundle: true,
    // All that the page takes of core, whose index would bring inversify and zod.
    alias: { '@maintopt/core': './packages/core/src/format-number.ts' },
    minify: true,
    format: 'esm',
    target: ['chrome111', 'firefox121', 'safari16.4'],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const files: Output = new Map();
  for (const { path, text } of outputFiles) files.set(`web/${basename(path)}`, text);
  for (const name of readdirSync(PUBLIC)) {
    files.set(`web/${name}`, readFileSync(join(PUBLIC, name), 'utf8'));
  }
  return { files, inputs: inputsOf(metafile) };
}
