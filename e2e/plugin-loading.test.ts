import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { execute } from './execute';

let scratch, cwd, cli;
const maintopt = (...args) => execute(process.execPath, [cli, ...args], { cwd });
const flags = (...specifiers) => specifiers.flatMap((specifier) => ['--plugin', specifier]);

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
}

const IMPORT = "import { definePlugin, fromSteps } from 'maintopt';";
const REQUIRE = "const { definePlugin, fromSteps } = require('maintopt');";
const plugin = (id, { work = '', more = '' } = {}) =>
  `definePlugin({ id: '${id}-plugin', ${more} solvers: [{ id: '${id}', summary: 'Idle.', handles: [],
    solve: (search) => fromSteps(function* () { ${work}; return 'converged'; }) }] })`;

// The plugins lie outside any project: nothing above them holds maintopt.
beforeAll(async () => {
  scratch = scratchFolder();
  cwd = join(scratch, 'elsewhere');
  cli = await buildCommand(join(scratch, 'installed/dist'));
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'installed/node_modules'), 'junction');
  mkdirSync(cwd);
  write({ 'problem.yaml': (await maintopt('init', 'age-replacement')).stdout });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('files and packages of every kind get the running copy of maintopt', async () => {
  write({
    'a.mjs': `${IMPORT} import 'maintopt/numerics'; await null; export default ${plugin('a')}`,
    'b.cjs': `${REQUIRE} module.exports = ${plugin('b')}`,
    'c.js': `${REQUIRE} exports.mine = ${plugin('c')}`,
    'with space #1/d.mjs': `${IMPORT} export default [${plugin('d')}, ${plugin('e')}]`,
    'module/package.json': '{ "type": "module" }',
    'module/tsconfig.json': 'not JSON',
    'module/f.ts': `export { default } from './inner.js';`,
    'module/inner.ts': `${IMPORT} enum Kind { One } export default ${plugin('f')} as object;`,
    'g.mts': `${IMPORT} export const mine: object = ${plugin('g')}`,
    'node_modules/h/index.js': `${REQUIRE} exports.__esModule = true; exports.default = ${plugin('h')}`,
    'node_modules/@scope/i/package.json': '{ "exports": { "import": "./main.mjs" } }',
    'node_modules/@scope/i/main.mjs': `${IMPORT} export default ${plugin('i')}`,
    'j/package.json': '{ "main": "main.cjs" }',
    'j/main.cjs': `${REQUIRE} module.exports = ${plugin('j')}`,
    'j/node_modules/maintopt/index.js': 'throw new Error("A second copy.");',
  });
  const files = [
    'a.mjs',
    './a.mjs',
    'b.cjs',
    join(cwd, 'c.js'),
    'with space #1/d.mjs',
    'module/f.ts',
  ];
  const { stdout, stderr } = await maintopt(
    'list',
    '--json',
    ...flags(...files, 'g.mts', 'h', '@scope/i', './j'),
  );
  expect(stderr).toBe('');
  expect(
    JSON.parse(stdout)
      .solvers.slice(-10)
      .map(({ id }) => id)
      .join(''),
  ).toBe('abcdefghij');
});

test('TypeScript is loaded only for a TypeScript file', async () => {
  const loaded = 'Object.keys(require.cache).filter((file) => /ts-node|typescript.lib/.test(file))';
  write({
    'spy.cjs': `${REQUIRE} console.error(${loaded}.length); module.exports = ${plugin('spy')}`,
  });
  expect((await maintopt('list', ...flags('spy.cjs'))).stderr).toBe('0\n');
});

test.each([
  ['missing.ts', undefined, /There is no file .*missing.ts/],
  ['not-installed', undefined, /neither a file nor an installed package/],
  ['problem.yaml', undefined, /not a JavaScript or TypeScript file/],
  ['empty.mjs', 'export default {};', /empty.mjs exports no plugin/],
  ['throws.mjs', '\nthrow new Error("boom");', /Cannot load throws.mjs: boom \(.*throws.mjs:2\)/],
  ['syntax.cjs', '\nconst = 1;', /Cannot load syntax.cjs: .*syntax.cjs:2/],
  ['syntax.ts', '\nconst a: = 1;', /Cannot load syntax.ts: syntax.ts.2,10.*Type expected/],
  ['needs.cjs', 'require("absent");', /Cannot load needs.cjs: Cannot find module 'absent'/],
  [
    'future.mjs',
    `${IMPORT} export default ${plugin('mine', { more: 'apiVersion: 2,' })}`,
    /"mine-plugin" \(future.mjs\) was built for API version 2/,
  ],
  [
    'twin.mjs',
    `${IMPORT} export default ${plugin('ga')}`,
    /plugin "ga" and one in the plugin "ga-plugin" \(twin.mjs\)/,
  ],
  [
    'late.ts',
    `${IMPORT}\ntype A = 1;\n\nexport default ${plugin('mine', { work: 'search.nothing()' })}`,
    /"mine-plugin" \(late.ts\), the solver "mine" threw in solve: .*late.ts:5\)/,
  ],
  [
    'nan.cjs',
    `${REQUIRE} module.exports = ${plugin('mine', { work: 'search.evaluate({ replaceAt: NaN })' })}`,
    /\(nan.cjs\), the solver "mine" evaluated {"replaceAt":NaN}/,
  ],
])('%s gets one line and exit status 2', async (name, text, message) => {
  if (text) write({ [name]: text });
  const ended = await maintopt('solve', 'problem.yaml', '--solver', 'mine', ...flags(name));
  expect(ended).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(ended.stderr).toMatch(/^--plugin: .*\n$/);
});

test.each([
  ['Bad_Name', /small letters/],
  ['../up', /small letters/],
  ['age-replacement', /is built in/],
  ['taken', /exists already/],
])('new refuses the name %s', async (name, message) => {
  mkdirSync(join(cwd, 'taken'), { recursive: true });
  expect(await maintopt('new', 'policy', name)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
