import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { copyWorkingTree, ROOT } from './checkout';
import { succeed } from './execute';

/** Packs a copy of the working tree, since packing builds into dist/. Gives the tarball's path. */
export async function tarball(scratch: string): Promise<string> {
  const source = join(scratch, 'source');
  await copyWorkingTree(source);
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
  await succeed('npm', ['pack'], { cwd: source });
  return join(source, readdirSync(source).find((name) => name.endsWith('.tgz')) ?? '');
}

/** Commits the working tree's files to a new repository. Gives its URL. */
export async function gitUrl(scratch: string): Promise<string> {
  const cwd = join(scratch, 'repository');
  await copyWorkingTree(cwd);
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const commit = [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'Snapshot'];
  await succeed('git', ['add', '.'], { cwd });
  await succeed('git', commit, { cwd });
  return `git+${pathToFileURL(cwd).href}`;
}

/** Makes a user's project with the package installed in it. Gives its folder. */
export async function install(scratch: string, specifier: string): Promise<string> {
  const cwd = join(scratch, 'project');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ name: 'project', private: true }));
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier], {
    cwd,
  });
  return cwd;
}
