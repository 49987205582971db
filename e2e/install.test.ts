import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './checkout';
import { execute, succeed } from './execute';
import { blocksOf, follow } from './follow';
import { gitUrl, install, tarball } from './installer';
import { serve } from './serving';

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

  test('the server has its page and examples, and solves the case study', async () => {
    const server = await serve(join(cwd, 'node_modules/.bin/maintopt'), cwd, ['--workers', '1']);
    try {
      expect((await server.ask('/')).body).toMatch(/<script[^>]* src=/);
      const { examples } = (await server.ask('examples')).body;
      const { problem } = examples.find(({ id }) => id === 'inspector-assignment');
      const { body, headers } = await server.ask('solve', { problem });
      expect(body.metrics.costRate).toBeCloseTo(OPTIMUM, 3);
      expect((await server.ask(`runs/${headers['maintopt-run']}/report`)).body).toContain('<svg');
    } finally {
      await server.stop();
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

  if (source !== tarball) return;

  describe('an outsider', () => {
    const command = () => join(cwd, 'node_modules/.bin/maintopt');
    const maintopt = (...args) => succeed(command(), args, { cwd });
    const tutorial = (name) =>
      follow(join(cwd, `node_modules/maintopt/docs/tutorials/${name}.md`), cwd);
    const ALL_PASS = /pass [1-9]\d*\n. fail 0\n/;

    test(
      'follows the tutorial to a policy that asa, ga and slsqp solve',
      async () => {
        const printed = await tutorial('policy');
        for (const solver of ['asa', 'ga', 'slsqp']) {
          const solved = String.raw`10\.00 +Replace\n\n.*\nCost rate +2\.400 .*\n(.*\n){5}${solver} converged`;
          expect(printed).toMatch(new RegExp(solved));
        }
        expect(printed).toMatch(/5\.000 +Replace/);
        expect(printed).toMatch(ALL_PASS);

        const compiled = join(cwd, 'minimal-repair.js');
        const wrong = readFileSync(compiled, 'utf8').replace('-Math.log(life', '1 - (life');
        writeFileSync(compiled, wrong);
        const { stdout } = await execute(process.execPath, ['--test', 'minimal-repair.test.cjs'], {
          cwd,
        });
        expect(stdout).toMatch(/exact gives "cost" as .* but simulate averages/);
      },
      INSTALL_MILLISECONDS,
    );

    test(
      'follows the tutorial to a solver that runs on every built-in policy',
      async () => {
        expect(await tutorial('solver')).toMatch(ALL_PASS);
        for (const { id } of JSON.parse(await maintopt('list', '--json')).policies) {
          writeFileSync(join(cwd, 'problem.yaml'), await maintopt('init', id));
          const flags = [
            '--plugin',
            'compass.js',
            '--solver',
            'compass',
            '--max-evaluations',
            '300',
          ];
          const result = JSON.parse(await maintopt('solve', 'problem.yaml', ...flags, '--json'));
          expect(result).toMatchObject({ policy: id, solver: 'compass' });
          expect(result.evaluations).toBeGreaterThan(30);
          expect(result.baselines.current.saving).toBeGreaterThan(0);
        }
      },
      INSTALL_MILLISECONDS,
    );

    test.each(['policy', 'solver'])(
      'makes a %s that runs, passes its tests and installs',
      async (kind) => {
        const name = `my-${kind}`;
        const folder = join(cwd, name);
        await maintopt('new', kind, name);
        const [{ code }] = blocksOf(join(folder, 'README.md'));
        const script = `PATH="${join(cwd, 'node_modules/.bin')}:$PATH"\n${code}`;
        expect(await succeed('bash', ['-ec', script], { cwd: folder })).toMatch(/converged/);

        // In place of "npm install": maintopt and TypeScript are in the folder above.
        mkdirSync(join(folder, 'node_modules/@types'), { recursive: true });
        symlinkSync(
          join(ROOT, 'node_modules/@types/node'),
          join(folder, 'node_modules/@types/node'),
        );
        expect(await succeed('npm', ['test'], { cwd: folder })).toMatch(ALL_PASS);

        const installed = `maintopt-${kind}-${name}`;
        for (const part of ['package.json', 'dist']) {
          cpSync(join(folder, part), join(cwd, 'node_modules', installed, part), {
            recursive: true,
          });
        }
        expect(await maintopt('list', '--plugin', installed)).toContain(name);
      },
      INSTALL_MILLISECONDS,
    );
  });
});
