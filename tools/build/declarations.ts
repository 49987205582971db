import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { LIBRARIES, type Output, ROOT } from './entries';

const SPECIFIER = /(?<=\bfrom |\bimport\()(['"])(.+?)\1/g;
const BARE_IMPORT = /^import ['"].*\n/gm;
/** Inversify is an ES module, whose types CommonJS declarations may import only by saying so. */
const INVERSIFY_IMPORT = /^(import|export) (?:type )?(\{.*\}) from 'inversify';$/gm;

/** The declarations that the libraries' entry points lead to, importing each other by path. */
export function declarations(): Output {
  const options = compilerOptions();
  const sources = Object.values(LIBRARIES).map((source) => join(ROOT, source));
  const program = ts.createProgram(sources, options);
  const files: Output = new Map();

  const pending = new Set(sources);
  for (const source of pending) {
    const text = declarationOf(program, source).replace(SPECIFIER, (whole, _, name: string) => {
      const found = ts.resolveModuleName(name, source, options, ts.sys).resolvedModule;
      if (!found || found.isExternalLibraryImport) return whole;
      pending.add(join(found.resolvedFileName));
      return `'./${moduleName(dirname(source), found.resolvedFileName)}.js'`;
    });
    files.set(`types/${moduleName(ROOT, source)}.d.ts`, text);
  }

  for (const [name, source] of Object.entries(LIBRARIES)) {
    const target = moduleName(ROOT, join(ROOT, source));
    files.set(`${name}.d.ts`, `export * from './types/${target}.js';\n`);
    files.set(`${name}.d.mts`, `export * from './${name}.js';\n`);
  }
  return files;
}

function compilerOptions(): ts.CompilerOptions {
  const file = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent({ ...file.config, files: [] }, ts.sys, ROOT);
  // Checking is the `typecheck` target's job.
  return {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    stripInternal: true,
  };
}

function declarationOf(program: ts.Program, source: string): string {
  let text = '';
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, each) => (text = each));
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return text
    .replace(BARE_IMPORT, '')
    .replace(INVERSIFY_IMPORT, (_, verb: string, names: string) => {
      const types = names.replaceAll(/\btype /g, '');
      return `${verb} type ${types} from 'inversify' with { 'resolution-mode': 'import' };`;
    });
}

function moduleName(from: string, source: string): string {
  return relative(from, source).replaceAll(sep, '/').replace(/\.ts$/, '');
}
