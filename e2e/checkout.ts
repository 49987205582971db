import { cpSync, existsSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { succeed } from './execute';

export const ROOT = resolve(__dirname, '..');
export const CASE_STUDY = join(ROOT, 'examples/inspector-assignment.yaml');

/** A new folder outside the checkout. The caller removes it. */
export function scratchFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), 'maintopt-')));
}

/** Builds the command into a folder, leaving dist/ alone, and gives its path. */
export async function buildCommand(folder: string): Promise<string> {
  const script = [require.resolve('ts-node/dist/bin.js'), 'tools/build/build.ts'];
  await succeed(process.execPath, [...script, '--out', folder, '--skip-types'], { cwd: ROOT });
  return join(folder, 'cli.js');
}

/** Copies what a clone would hold if the working tree were committed as it is. */
export async function copyWorkingTree(folder: string): Promise<void> {
  // Unlike the checkout's own repository, an empty one is there in a source archive too.
  await succeed('git', ['init', '--quiet', folder]);
  const git = ['--git-dir', join(folder, '.git'), '--work-tree', ROOT];
  const list = ['ls-files', '-z', '--others', '--exclude-standard'];
  const names = await succeed('git', [...git, ...list], { cwd: ROOT });
  for (const name of names.split('\0')) {
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(folder, name));
  }
}
