import type * as Library from 'maintopt';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Product {
  readonly library: typeof Library;
  readonly cli: string;
  /** For scratch files. It is removed when the process ends. */
  readonly folder: string;
}

/** Builds the package afresh, so that what is measured is what users run. */
export function buildProduct(): Product {
  const folder = mkdtempSync(join(tmpdir(), 'maintopt-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const load = createRequire(__filename);
  const dist = join(folder, 'dist');
  const build = [join(__dirname, 'build', 'build.ts'), '--out', dist, '--skip-types'];
  execFileSync(process.execPath, [load.resolve('ts-node/dist/bin.js'), ...build]);
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`);
  return { library: load(dist) as typeof Library, cli: join(dist, 'cli.js'), folder };
}

/** Solves a problem with the command, in a new process. */
export function solveCold({ cli }: Product, problem: Library.Problem): Library.Result {
  const options = { input: JSON.stringify(problem), encoding: 'utf8', stdio: 'pipe' } as const;
  const text = execFileSync(process.execPath, [cli, 'solve', '-', '--json'], options);
  return JSON.parse(text) as Library.Result;
}

/** Runs a benchmark, which returns whether its targets were met. */
export function runBenchmark(measure: (product: Product) => Promise<boolean>): void {
  measure(buildProduct()).then(
    (met) => (process.exitCode = met ? 0 : 1),
    (error: Error) => {
      console.error(error.message);
      process.exitCode = 2;
    },
  );
}
