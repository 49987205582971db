import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyWorkingTree, ROOT, scratchFolder } from './checkout';
import { execute, succeed } from './execute';

const SLOW_MILLISECONDS = 600_000;
const FOLDERS = ['plugins/policy-probe-a', 'plugins/solver-probe-b'];
const LIST = 'packages/maintopt/src/built-in-plugins.ts';
let cwd;
const tool = (name, ...args) => succeed(join(ROOT, 'node_modules/.bin', name), args, { cwd });

beforeAll(async () => {
  cwd = scratchFolder();
  await copyWorkingTree(cwd);
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  await succeed('npm', ['run', 'new:policy', 'probe-a'], { cwd });
  await succeed('npm', ['run', 'new:solver', 'probe-b'], { cwd });
}, SLOW_MILLISECONDS);
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test(
  'generated plugins pass format, lint, types and conformance untouched',
  async () => {
    await tool('prettier', '--check', ...FOLDERS, LIST, 'tsconfig.base.json');
    // Only what is new is compiled and linted, which takes a fraction of the time.
    const config = JSON.parse(readFileSync(join(cwd, 'tsconfig.json'), 'utf8'));
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ ...config, include: FOLDERS }));
    await tool('tsc');
    // The boundary rule reads the project graph, which this brings up to date.
    await tool('nx', 'show', 'projects');
    await tool('eslint', '--max-warnings', '0', ...FOLDERS);
    const only = ['packages/maintopt/src/conformance.test.ts', '-t', 'plugin probe-', '--json'];
    const [{ assertionResults }] = JSON.parse(await tool('jest', ...only)).testResults;
    const passed = assertionResults.filter(({ status }) => status === 'passed');
    expect(new Set(passed.map(({ title }) => title.split(':')[0]))).toEqual(
      new Set(['policy probe-a', 'solver probe-b']),
    );
  },
  SLOW_MILLISECONDS,
);

test(
  'a generator never overwrites',
  async () => {
    const file = join(cwd, FOLDERS[0], 'src/process.ts');
    const edited = `// Mine.\n${readFileSync(file, 'utf8')}`;
    writeFileSync(file, edited);
    const { status, stdout, stderr } = await execute('npm', ['run', 'new:policy', 'probe-a'], {
      cwd,
    });
    expect(status).not.toBe(0);
    expect(stdout + stderr).toContain('Choose another name');
    expect(readFileSync(file, 'utf8')).toBe(edited);
  },
  SLOW_MILLISECONDS,
);
