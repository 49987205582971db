// Installs what the lockfile lists, unless it is there. It runs before anything is installed, so
// it is plain JavaScript.
const { spawnSync } = require('node:child_process');
const { readFileSync } = require('node:fs');

const packagesIn = (lockfile) => JSON.parse(readFileSync(lockfile, 'utf8')).packages;

function isInstalled() {
  try {
    const installed = packagesIn('node_modules/.package-lock.json');
    return Object.entries(packagesIn('package-lock.json')).every(
      ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
    );
  } catch {
    return false;
  }
}

if (!isInstalled()) {
  // The tools are needed whatever NODE_ENV says, and none of them needs its install script.
  const install = 'npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund';
  console.error(`Installing: ${install}`);
  process.exitCode = spawnSync(install, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
