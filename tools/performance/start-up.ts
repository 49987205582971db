import { execFileSync } from 'node:child_process';
import type { Product } from '../product';
import { median } from '../statistics';

/** The command's start-up beside Node's own. */
export function startUp({ cli }: Product): boolean {
  const wall = (args: string[]) => {
    const started = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - started;
  };
  const ratio = median(
    Array.from({ length: 21 }, () => wall([cli, '--version']) / wall(['-e', '0'])),
  );
  console.log(`--version takes ${ratio.toFixed(2)} times as long as node -e 0.\n`);
  return ratio <= 3;
}
