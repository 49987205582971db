import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './checkout';
import { succeed } from './execute';
import { gitUrl, install, tarball } from './installer';

const INSTALL_MILLISECONDS = 900_000;
/** The best cost rate known for the case study. */
const OPTIMUM = 0.1936;

/** A user's program. Its solver's options and stream come from the user's own zod and RxJS. */
const PROGRAM = `
import { createMaintopt, definePlugin, defineSolver, InputError, type Result } from 'maintopt';
import { integrate } from 'maintopt/numerics';
import { of } from 'rxjs';
import { z } from 'zod';

const idle = defineSolver({
  id: 'idle',
  summary: 'Keeps the first plan.',
  handles: ['sequences', 'integers'],
  options: z.strictObject({ patience: z.number().default(1) }),
  solve: () => of({ status: 'converged' as const }),
});

async function main() {
  const app = createMaintopt({ plugins: [definePlugin({ id: 'mine', solvers: [idle] })] });
  const problem = app.example('inspector-assignment');
  const result: Result = await app.solve(problem, { seed: 1 });
  const mine = await app.solve(problem, { solver: 'idle' });
  const refusal = await app
    .solve(problem, { solver: 'idle', options: { patiense: 2 } })
    .catch((error: unknown) => error instanceof InputError && error.message);
  const area: number = integrate((x) => x, 0, 2);
  console.log(JSON.stringify({ costRate: result.metrics.costRate, by: mine.solver, refusal, area }));

  // @ts-expect-error The types are real: a seed is a number.
  void (() => app.solve(problem, { seed: 'one' }));
  // @ts-expect-error So are those that come from other packages.
  app.events.on('nothing', () => undefined);
}
void main();
`;

describe.each([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  let scratch, cwd;
  const node = (...args) => succeed(process.execPath, args, { cwd });

  beforeAll(async () => {
    scratch = scratchFolder();
    cwd = await install(scratch, await source(scratch));
  }, INSTALL_MILLISECONDS);
  afterAll(() => rmSync(scratch, { recursive: true, force: true }), INSTALL_MILLISECONDS);

  test('the command solves the case study', async () => {
    const example = 'node_modules/maintopt/examples/inspector-assignment.yaml';
    const command = join(cwd, 'node_modules/.bin/maintopt');
    const result = JSON.parse(await succeed(command, ['solve', example, '--json'], { cwd }));
    expect(result.metrics.costRate).toBeCloseTo(OPTIMUM, 3);
  });

  test('the typed library solves it, by import and by require', async () => {
    const programs = ['program.mts', 'program.cts'];
    for (const name of programs) writeFileSync(join(cwd, name), PROGRAM);
    const settings = ['--strict', '--module', 'node16', '--target', 'es2022'];
    await node(require.resolve('typescript/lib/tsc.js'), ...settings, ...programs);
    for (const name of ['program.mjs', 'program.cjs']) {
      expect(JSON.parse(await node(name))).toEqual({
        costRate: expect.closeTo(OPTIMUM, 3),
        by: 'idle',
        refusal: expect.stringContaining('Did you mean "patience"?'),
        area: expect.closeTo(2, 9),
      });
    }
  });

  test('import and require give the very same things', async () => {
    const compare = `import('maintopt').then((imported) => {
      const required = require('maintopt');
      const names = Object.keys({ ...imported, ...required });
      console.log(JSON.stringify(names.filter((name) => imported[name] !== required[name])));
    })`;
    expect(JSON.parse(await node('--eval', compare))).toEqual([]);
  });

  test('the package holds one copy of core, and the licences of what is bundled', () => {
    const dist = join(cwd, 'node_modules/maintopt/dist');
    const read = (name) => readFileSync(join(dist, name), 'utf8');
    const scripts = readdirSync(dist, { recursive: true }).filter((name) => /\.m?js$/.test(name));
    expect(scripts.filter((name) => /InputError = class/.test(read(name)))).toHaveLength(1);
    expect(read('THIRD-PARTY-NOTICES.txt')).toMatch(/^commander \d[^]*^rxjs \d[^]*^zod \d/m);
  });
});
