// Installs what the lockfile lists, unless it is there; with --if-absent, only if the build tools
// are missing altogether. It runs before anything is installed, so it is plain JavaScript.
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');

const packagesIn = (lockfile) => JSON.parse(readFileSync(lockfile, 'utf8')).packages;

function isInstalled() {
  if (process.argv.includes('--if-absent')) return existsSync('node_modules/esbuild');
  try {
    const installed = packagesIn('node_modules/.package-lock.json');
    return Object.entries(packagesIn('package-lock.json')).every(
      ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
    );
  } catch {
    return false;
  }
}

const INSTALL = [
  'npm ci --no-audit --no-fund',
  // The tools are needed whatever NODE_ENV says, and none of them needs its install script.
  '--include=dev --include=optional --ignore-scripts',
  // The npm that runs this hands down its own flags.
  '--global=false --dry-run=false',
].join(' ');

if (!isInstalled()) {
  console.error('Installing the dependencies.');
  process.exitCode = spawnSync(INSTALL, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
