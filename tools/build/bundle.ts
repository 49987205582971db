import { build, type Metafile, type Plugin, transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LIBRARIES, type Output, ROOT, SCRIPTS } from './entries';

const TARGET = 'node20.19';

export interface Bundle {
  readonly files: Output;
  /** The source files that left code in it. */
  readonly inputs: readonly string[];
}

/** Zod exports its messages in every language, and none of them is ever shown. */
const englishOnly: Plugin = {
  name: 'english-only',
  setup(builder) {
    builder.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    }));
  },
};

/**
 * Bundles all entry points together, so that they share one copy of everything. esbuild splits
 * only ES modules, so each chunk is then turned into CommonJS, which `import`, `require` and jest
 * can all load.
 */
export async function bundle(): Promise<Bundle> {
  const outdir = join(ROOT, 'dist');
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
    version: string;
  };
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { ...LIBRARIES, ...SCRIPTS },
    tsconfig: 'tsconfig.base.json',
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: TARGET,
    // ES modules can be tree-shaken, which Node's own choice of a package's files often cannot.
    mainFields: ['module', 'main'],
    alias: { rxjs: './node_modules/rxjs/dist/esm/index.js' },
    // Optional native add-ons, which piscina and BullMQ's msgpackr do without.
    external: ['@napi-rs/nice', 'msgpackr-extract'],
    define: { MAINTOPT_VERSION: JSON.stringify(version) },
    legalComments: 'none',
    plugins: [englishOnly],
    metafile: true,
    write: false,
  });

  const files: Output = new Map();
  for (const { path, text } of outputFiles) files.set(relative(outdir, path), await commonJs(text));
  for (const name of Object.keys(LIBRARIES)) {
    files.set(`${name}.mjs`, moduleWrapper(name, metafile.outputs[`dist/${name}.js`].exports));
  }
  return { files, inputs: inputsOf(metafile) };
}

export function inputsOf(metafile: Metafile): string[] {
  return Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
}

async function commonJs(chunk: string): Promise<string> {
  const { code } = await transform(chunk, {
    format: 'cjs',
    target: TARGET,
    supported: { 'dynamic-import': false },
    // ES modules are strict, and the chunk was written as one.
    banner: '"use strict";',
  });
  return code;
}

function moduleWrapper(name: string, exports: readonly string[]): string {
  return `import library from './${name}.js';\n\nexport const { ${exports.join(', ')} } = library;\n`;
}
