/** Builds the package: `ts-node tools/build/build.ts [--out FOLDER] [--skip-types]`. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './bundle';
import { declarations } from './declarations';
import { type Output, ROOT } from './entries';
import { notices } from './notices';
import { webApp } from './web';

const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const DIST = join(ROOT, 'dist');

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { out: { type: 'string' }, 'skip-types': { type: 'boolean' } },
  });
  const folder = resolve(values.out ?? DIST);
  if (!mayReplace(folder)) throw new Error(`${folder} holds other files. Name an empty folder.`);

  const bundles = await Promise.all([bundle(), webApp()]);
  const files = new Map(bundles.flatMap((each) => [...each.files]));
  files.set('cli.js', `#!/usr/bin/env node\n${files.get('cli.js')}`);
  files.set(NOTICES, notices(bundles.flatMap((each) => each.inputs)));
  replaceFolder(folder, new Map([...files, ...(values['skip-types'] ? [] : declarations())]));
}

function mayReplace(folder: string): boolean {
  if (folder === DIST || !existsSync(folder)) return true;
  const names = readdirSync(folder);
  return names.length === 0 || (names.includes(NOTICES) && names.includes('cli.js'));
}

/** A build that fails leaves the last one whole. */
function replaceFolder(folder: string, files: Output): void {
  const draft = `${folder}.${process.pid}.tmp`;
  try {
    for (const [name, text] of files) {
      const path = join(draft, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    }
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
