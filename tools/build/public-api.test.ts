import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { LIBRARIES, ROOT } from './entries';

const read = (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8'));

// Whatever is released here must be kept. To change the list on purpose, run jest with -u.
test('the public exports of each entry are those on the list', () => {
  const config = { ...read('tsconfig.base.json'), files: [] };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const sources = Object.values(LIBRARIES).map((source) => join(ROOT, source));
  const program = ts.createProgram(sources, { ...options, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const described = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const typeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    return target.flags & ts.SymbolFlags.Value && !typeOnly ? symbol.name : `type ${symbol.name}`;
  };
  const exports = Object.keys(LIBRARIES).map((name, index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(sources[index]));
    return [name, checker.getExportsOfModule(module).map(described).sort()];
  });
  expect(Object.fromEntries(exports)).toMatchSnapshot();
});

test('each entry can be imported by its name', () => {
  const paths = Object.keys(LIBRARIES).map((name) => (name === 'index' ? '.' : `./${name}`));
  expect(Object.keys(read('package.json').exports)).toEqual(expect.arrayContaining(paths));
});
